// Inputs built against the readers of traits. Each is `[traits, build]`.
import {HOSTILE as archives} from '../../packages/traits/test/archives/hostile.js';
import {HOSTILE as documents} from '../../packages/traits/test/documents/hostile.js';
import {HOSTILE as imageFacts} from '../../packages/traits/test/image-facts/hostile.js';
import {HOSTILE as images} from '../../packages/traits/test/images/hostile.js';
import {HOSTILE as pdf} from '../../packages/traits/test/pdf/hostile.js';

export const hostileForTraits = Object.fromEntries(
  Object.entries({archives, documents, 'image facts': imageFacts, images, pdf}).flatMap(([area, inputs]) =>
    Object.entries(inputs).map(([name, input]) => [`traits of ${area}: ${name}`, input]),
  ),
);
