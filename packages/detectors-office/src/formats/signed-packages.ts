import {zip, zipDeclares, zipHas} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

export const asice = defineFormat({
  ext: 'asice',
  mime: 'application/vnd.etsi.asic-e+zip',
  name: 'Extended signature container',
  kind: 'archive',
  aliases: ['sce', 'bdoc', 'edoc'],
  parent: zip,
  variety: true,
  check: zipDeclares('application/vnd.etsi.asic-e+zip'),
});

export const asics = defineFormat({
  ext: 'asics',
  mime: 'application/vnd.etsi.asic-s+zip',
  name: 'Simple signature container',
  kind: 'archive',
  aliases: ['scs'],
  parent: zip,
  variety: true,
  check: zipDeclares('application/vnd.etsi.asic-s+zip'),
});

export const pkpass = defineFormat({
  ext: 'pkpass',
  mime: 'application/vnd.apple.pkpass',
  name: 'Apple Wallet pass',
  kind: 'document',
  parent: zip,
  variety: true,
  weak: true,
  check: zipHas('pass.json'),
});
