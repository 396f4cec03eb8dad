#!/usr/bin/env node
import {fileType} from './index.js';

const escapeControls = (text: string): string =>
  text.replace(/\p{Cc}/gu, each => `\\x${each.charCodeAt(0).toString(16).padStart(2, '0')}`);

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error('Usage: filepeek FILE...');
  process.exitCode = 2;
}
for (const path of paths) {
  try {
    const type = fileType.fromFileSync(path);
    console.log(escapeControls(`${path}: ${type ? `${type.name} (${type.ext}, ${type.mime})` : 'unknown'}`));
  } catch (error) {
    console.error(escapeControls(`filepeek: ${(error as Error).message}`));
    process.exitCode = 2;
  }
}
