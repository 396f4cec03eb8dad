import {signalOf, throwIfAborted} from '../bytes/abort.js';
import {openFile, openFileSync} from '../sources/node/file.js';
import {RangedSource} from '../sources/ranged.js';
import type {EngineCore} from './engine-core.js';
import type {FileType} from './file-type.js';

export function fileMethods({limits, detect, detectSync}: EngineCore): Pick<FileType, 'fromFile' | 'fromFileSync'> {
  return {
    fromFileSync(path) {
      const file = openFileSync(path);
      try {
        const source = new RangedSource(file, limits);
        source.load(0, limits.headLength);
        return detectSync(source);
      } finally {
        file.close?.();
      }
    },
    async fromFile(path, options) {
      throwIfAborted(signalOf(options));
      const file = await openFile(path);
      try {
        return await detect(new RangedSource(file, limits), options);
      } finally {
        await file.close?.();
      }
    },
  };
}
