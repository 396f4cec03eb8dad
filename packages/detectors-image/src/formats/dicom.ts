import {defineFormat} from '@filepeek/core';
import {hasDicomPreamble, isBareDataSet} from '../dicom-header.js';

export const dcm = defineFormat({
  ext: 'dcm',
  mime: 'application/dicom',
  name: 'DICOM image',
  kind: 'image',
  aliases: ['dicom'],
  magic: {offset: 128, bytes: 'DICM'},
  check: hasDicomPreamble,
  fallback: isBareDataSet,
});
