import {type FileType, matches} from '@filepeek/core';
import type {Rules} from '@filepeek/guard';
import {fileType, plainText} from './index.js';

/** Options in which the engine may be left out. */
export type WithDefaultEngine<Options> = Omit<Options, 'fileType'> & {readonly fileType?: FileType | undefined};

let withPlainText: FileType | undefined;

/** The full engine, with `plainText` if a rule is about plain text. Otherwise such text stays unknown. */
export function withDefaultEngine<
  Options extends {fileType?: FileType | undefined; allow?: Rules | undefined; deny?: Rules | undefined},
>(options: Options | undefined): Options & {fileType: FileType} {
  const rules = [options?.allow, options?.deny].flat().filter(rule => typeof rule === 'string');
  const needsPlainText = plainText.some(({result}) => matches(result, rules));
  if (needsPlainText) withPlainText ??= fileType.append(plainText);
  return {
    ...(options as Options),
    fileType: options?.fileType ?? (needsPlainText ? (withPlainText as FileType) : fileType),
  };
}
