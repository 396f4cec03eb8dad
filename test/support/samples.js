import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const folder = join(root, 'samples');

/** Each has the `id` of the format that it must be detected as, from its name. */
export const samples = readdirSync(folder, {withFileTypes: true})
  .filter(entry => entry.isDirectory())
  .flatMap(({name: family}) =>
    readdirSync(join(folder, family)).map(name => {
      const path = join(folder, family, name);
      return {family, name, path, id: name.split('_')[0], bytes: readFileSync(path)};
    }),
  );

export function sample(name) {
  const found = samples.find(each => each.name === name);
  if (!found) throw new Error(`No sample ${name}`);
  return found;
}

const traitsFolder = join(root, 'packages/traits/test');

/** The samples of the traits' readers, each named as in `pdf/plain.pdf`. */
export const traitSamples = ['archives', 'documents', 'image-facts', 'images', 'pdf'].flatMap(area =>
  readdirSync(join(traitsFolder, area, 'samples')).map(name => ({
    name: `${area}/${name}`,
    bytes: readFileSync(join(traitsFolder, area, 'samples', name)),
  })),
);

export const traitSample = name => traitSamples.find(each => each.name === name).bytes;
