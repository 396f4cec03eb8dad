import {zip} from '@filepeek/containers/zip';
import {type Check, defineFormat, sharedCheck} from '@filepeek/core';
import {type Application, readIworkDocument} from '../iwork/document.js';

function madeBy(...applications: Application[]): Check {
  return sharedCheck(
    readIworkDocument,
    found => found?.isInFolder === false && applications.includes(found.application),
  );
}

/** A package is sent as `a.pages` or as `a.pages.zip`, so these formats are varieties of zip. */
function packageOf(...applications: Application[]): Check {
  return sharedCheck(readIworkDocument, found => found?.isInFolder && applications.includes(found.application));
}

export const key = defineFormat({
  ext: 'key',
  mime: 'application/vnd.apple.keynote',
  name: 'Keynote presentation',
  kind: 'document',
  aliases: ['application/x-iwork-keynote-sffkey'],
  parent: zip,
  check: madeBy('key'),
});

export const numbers = defineFormat({
  ext: 'numbers',
  mime: 'application/vnd.apple.numbers',
  name: 'Numbers spreadsheet',
  kind: 'document',
  aliases: ['application/x-iwork-numbers-sffnumbers'],
  parent: zip,
  check: madeBy('numbers'),
});

export const pages = defineFormat({
  ext: 'pages',
  mime: 'application/vnd.apple.pages',
  name: 'Pages document',
  kind: 'document',
  aliases: ['application/x-iwork-pages-sffpages'],
  parent: zip,
  check: madeBy('pages', 'ibooks'),
});

export const keyPackage = defineFormat({
  id: 'key-package',
  ext: 'key',
  mime: 'application/vnd.apple.keynote',
  name: 'Zipped Keynote package',
  kind: 'document',
  aliases: ['application/zip', 'application/x-iwork-keynote-sffkey'],
  parent: zip,
  variety: true,
  check: packageOf('key'),
});

export const numbersPackage = defineFormat({
  id: 'numbers-package',
  ext: 'numbers',
  mime: 'application/vnd.apple.numbers',
  name: 'Zipped Numbers package',
  kind: 'document',
  aliases: ['application/zip', 'application/x-iwork-numbers-sffnumbers'],
  parent: zip,
  variety: true,
  check: packageOf('numbers'),
});

export const pagesPackage = defineFormat({
  id: 'pages-package',
  ext: 'pages',
  mime: 'application/vnd.apple.pages',
  name: 'Zipped Pages package',
  kind: 'document',
  aliases: ['application/zip', 'application/x-iwork-pages-sffpages'],
  parent: zip,
  variety: true,
  check: packageOf('pages', 'ibooks'),
});

/** Whether Pages or Numbers wrote it cannot be known without the password. */
export const iworkEncrypted = defineFormat({
  id: 'iwork-encrypted',
  ext: 'iwork',
  mime: 'application/x-iwork-encrypted',
  name: 'Password-protected Pages or Numbers document',
  kind: 'document',
  aliases: [
    'pages',
    'numbers',
    'zip',
    'application/vnd.apple.pages',
    'application/vnd.apple.numbers',
    'application/x-iwork-pages-sffpages',
    'application/x-iwork-numbers-sffnumbers',
  ],
  parent: zip,
  variety: true,
  check: madeBy('locked'),
});

export const ibooksAuthor = defineFormat({
  ext: 'iba',
  mime: 'application/x-ibooks-author',
  name: 'iBooks Author book',
  kind: 'document',
  aliases: ['zip'],
  parent: pages,
  variety: true,
  check: madeBy('ibooks'),
});
