import type {Readers} from '../readers.js';
import {readDocuments} from './document.js';
import {opensWithoutSecret, type Trials} from './security-handler.js';

export const encrypted: Readers<boolean> = {
  *pdf(_head, probe) {
    const readings = yield* probe.once(readDocuments);
    if (readings.encrypted.length > 0) return true;
    return readings.areAll ? false : null;
  },
};

export const needsPassword: Readers<boolean> = {
  *pdf(_head, probe) {
    const readings = yield* probe.once(readDocuments);
    let isCertain = readings.areAll;
    const trials: Trials = new Map();
    for (const document of readings.encrypted) {
      const opens = yield* opensWithoutSecret(document, trials);
      if (opens === false) return true;
      isCertain &&= opens === true;
    }
    return isCertain ? false : null;
  },
};
