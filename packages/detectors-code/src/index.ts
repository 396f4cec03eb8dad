import {readTextSample, txt} from '@filepeek/containers/plain-text';
import {defineFormat, type Format, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {guessLanguage} from './guess.js';
import type {Language} from './language.js';
import * as languages from './languages.js';

function* readLanguage(_head: View, probe: Probe): Task<Language | undefined> {
  const sample = yield* probe.once(readTextSample);
  return sample && guessLanguage(sample.text);
}

function formatOf<Ext extends string, Mime extends string>(
  language: Language<Ext, Mime>,
): Format<Ext, Mime, typeof txt> {
  const {id, ext, mime, name} = language;
  const check = sharedCheck(readLanguage, guessed => guessed === language);
  // Weak, so that JSON, markup and tables come first.
  return defineFormat({
    id,
    ext,
    mime,
    name,
    kind: 'text',
    parent: txt,
    variety: true,
    advisory: true,
    weak: true,
    check,
  });
}

export const md = formatOf(languages.md);
export const rst = formatOf(languages.rst);
export const tex = formatOf(languages.tex);
export const yaml = formatOf(languages.yaml);
export const toml = formatOf(languages.toml);
export const ini = formatOf(languages.ini);
export const sql = formatOf(languages.sql);
export const css = formatOf(languages.css);
export const js = formatOf(languages.js);
export const ts = formatOf(languages.ts);
export const py = formatOf(languages.py);
export const rb = formatOf(languages.rb);
export const pl = formatOf(languages.pl);
export const php = formatOf(languages.php);
export const sh = formatOf(languages.sh);
export const bat = formatOf(languages.bat);
export const ps1 = formatOf(languages.ps1);
export const vbs = formatOf(languages.vbs);
export const c = formatOf(languages.c);
export const cpp = formatOf(languages.cpp);
export const cs = formatOf(languages.cs);
export const java = formatOf(languages.java);
export const kt = formatOf(languages.kt);
export const swift = formatOf(languages.swift);
export const go = formatOf(languages.go);
export const rs = formatOf(languages.rs);

/** Guesses the language of plain text. Append it to an engine after `plainText`. */
export const code = [
  md,
  rst,
  tex,
  yaml,
  toml,
  ini,
  sql,
  css,
  js,
  ts,
  py,
  rb,
  pl,
  php,
  sh,
  bat,
  ps1,
  vbs,
  c,
  cpp,
  cs,
  java,
  kt,
  swift,
  go,
  rs,
] as const;
