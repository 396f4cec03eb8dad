import {rmSync} from 'node:fs';
import {join} from 'node:path';
import {writeBrowserBuilds} from './browser.js';
import {writeBundles} from './bundles.js';
import {writeDeclarations} from './declarations.js';
import {writeFamily} from './families.js';
import {writeMimeTable} from './mime-db.js';
import {writeStandalone} from './standalone.js';
import {packages} from './workspace.js';

for (const each of packages) {
  rmSync(join(each.path, 'dist'), {recursive: true, force: true});
  if (each.folder.startsWith('detectors-')) writeFamily(each);
}
writeMimeTable();
await writeBundles();
await writeBrowserBuilds();
writeDeclarations();
await writeStandalone();
