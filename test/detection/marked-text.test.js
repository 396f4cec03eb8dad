// A guard that allows `txt` admits every format that lists it, so none of them may match binary data.
import {fileType} from 'filepeek';
import {expect, test} from 'vitest';
import {bytes, noise} from '../builders/bytes.js';
import {samples} from '../support/samples.js';

const listsTxt = type => !!type?.aliases.includes('txt');

test.each(fileType.formats.filter(listsTxt).map(({id}) => id))(
  '%s does not match its start with binary data behind it',
  id => {
    const own = samples.filter(each => each.id === id);
    expect(own).not.toHaveLength(0);
    for (const sample of own) {
      for (const length of [50, 200, 1000, 3000]) {
        const type = fileType.fromBufferSync(bytes(sample.bytes.subarray(0, length), noise(4096)));
        expect(listsTxt(type), `${length} bytes of ${sample.name}`).toBe(false);
      }
    }
  },
);
