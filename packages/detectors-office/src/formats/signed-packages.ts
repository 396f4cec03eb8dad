import {zip, zipDeclares, zipHas} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

export const asice = defineFormat({
  ext: 'asice',
  mime: 'application/vnd.etsi.asic-e+zip',
  name: 'Extended signature container',
  kind: 'archive',
  aliases: ['zip', 'sce', 'bdoc', 'edoc'],
  parent: zip,
  check: zipDeclares('application/vnd.etsi.asic-e+zip'),
});

export const asics = defineFormat({
  ext: 'asics',
  mime: 'application/vnd.etsi.asic-s+zip',
  name: 'Simple signature container',
  kind: 'archive',
  aliases: ['zip', 'scs'],
  parent: zip,
  check: zipDeclares('application/vnd.etsi.asic-s+zip'),
});

export const pkpass = defineFormat({
  ext: 'pkpass',
  mime: 'application/vnd.apple.pkpass',
  name: 'Apple Wallet pass',
  kind: 'document',
  aliases: ['zip'],
  parent: zip,
  weak: true,
  check: zipHas('pass.json'),
});
