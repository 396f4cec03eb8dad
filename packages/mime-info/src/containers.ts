// The built-in answers that loaded rules may refine.
import {defineFormat, type Format, type Kind} from '@filepeek/core';

export interface Container {
  /** What databases call it. */
  readonly types: readonly string[];
  /** The registry takes this for the built-in format of the same id and MIME type. By itself it matches nothing. */
  readonly format: Format;
}

function container(ext: string, kind: Kind, types: string[], parent?: Format): Container {
  const mime = types[0] as string;
  return {types, format: defineFormat({ext, mime, name: mime, kind, check: () => false, ...(parent && {parent})})};
}

export function listContainers(): Container[] {
  const text = container('txt', 'text', ['text/plain']);
  return [
    container('zip', 'archive', ['application/zip', 'application/x-tika-ooxml']),
    container('cfb', 'data', ['application/x-cfb', 'application/x-ole-storage', 'application/x-tika-msoffice']),
    container('gz', 'archive', ['application/gzip', 'application/x-gzip']),
    container('tar', 'archive', ['application/x-tar']),
    container('tif', 'image', ['image/tiff']),
    container('sqlite', 'data', ['application/x-sqlite3', 'application/vnd.sqlite3']),
    container('xml', 'text', ['application/xml', 'text/xml']),
    container('json', 'text', ['application/json'], text.format),
    text,
  ];
}
