import {zip, zipHasAll} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';
import {isPickle} from '../pickle.js';

// Loading any of these can run code.

export const javaSerialized = defineFormat({
  ext: 'ser',
  mime: 'application/x-java-serialized-object',
  name: 'Serialized Java object',
  kind: 'data',
  active: true,
  magic: '\xac\xed\0\x05',
});

export const pickle = defineFormat({
  ext: 'pkl',
  mime: 'application/x-python-pickle',
  name: 'Python pickle',
  kind: 'data',
  aliases: ['pickle', 'p', 'joblib'],
  active: true,
  magic: ['\x80\x02', '\x80\x03', '\x80\x04', '\x80\x05', '(', 'c', '}q', ']q'],
  check: isPickle,
});

export const pytorch = defineFormat({
  ext: 'pt',
  mime: 'application/x-pytorch',
  name: 'PyTorch model',
  kind: 'data',
  aliases: ['pth', 'ckpt', 'bin'],
  active: true,
  parent: zip,
  weak: true,
  check: zipHasAll('*/data.pkl', '*/version'),
});

/** Before version 1.6, a series of pickles of which the first is a magic number. */
export const pytorchLegacy = defineFormat({
  id: 'pytorch-legacy',
  ext: 'pt',
  mime: 'application/x-pytorch',
  name: 'PyTorch model before 1.6',
  kind: 'data',
  aliases: ['pth', 'ckpt', 'bin'],
  parent: pickle,
  magic: {offset: 2, bytes: '\x8a\nl\xfc\x9cF\xf9 j\xa8P\x19'},
});
