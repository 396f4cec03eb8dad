import {test} from 'node:test';
import {assertConformance} from '@filepeek/core/testing';
import {zipSync} from 'fflate';
import {fileType} from 'filepeek';
import {game} from '../dist/index.js';

const replay = Buffer.alloc(10_004);
replay.write('RP');
replay.writeUInt32LE(10_000, 4);
replay.write('INDX', 10_000);

// Real files are better: {id: 'sav2', bytes: readFileSync('samples/first.sav2')}.
const samples = [
  {id: 'sav2', bytes: Buffer.from('SAV2\0\x01')},
  {id: 'level', bytes: zipSync({'level.json': Buffer.from('{}')})},
  {id: 'replay', bytes: replay},
];

test('the detectors conform, and no built-in format shadows them', () =>
  assertConformance(game, samples, {after: fileType}));
