import {zip, zipHas} from '@filepeek/containers/zip';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';
import {tar} from './archives.js';

export const egg = defineFormat({
  ext: 'egg',
  mime: 'application/x-python-egg',
  name: 'Python egg',
  kind: 'archive',
  active: true,
  parent: zip,
  weak: true,
  check: zipHas('EGG-INFO/PKG-INFO'),
});

const TAR_BLOCK = 512;
const TAR_SIZE_FIELD = 124;

/** The specification and the files, in either order, and perhaps a signature after the first. */
function* hasSecondGemMember(head: View, probe: Probe): Task<boolean> {
  const size = Number.parseInt(head.text(TAR_SIZE_FIELD, 12), 8);
  const second = yield* probe.view(TAR_BLOCK * (1 + Math.ceil(size / TAR_BLOCK)), 16);
  return second.has(0, 'data.tar.gz') || second.has(0, 'metadata.gz');
}

export const gem = defineFormat({
  ext: 'gem',
  mime: 'application/x-ruby-gem',
  name: 'Ruby gem',
  kind: 'archive',
  active: true,
  parent: tar,
  magic: ['metadata.gz\0', 'data.tar.gz\0'],
  check: hasSecondGemMember,
});

export const flatpak = defineFormat({
  ext: 'flatpak',
  mime: 'application/vnd.flatpak',
  name: 'Flatpak bundle',
  kind: 'archive',
  active: true,
  magic: ['flatpak\0\x01\0\x89\xe5', 'xdg-app\0\x01\0\x89\xe5'],
});

export const pack200 = defineFormat({
  ext: 'pack',
  mime: 'application/x-java-pack200',
  name: 'Pack200 archive',
  kind: 'archive',
  active: true,
  magic: '\xca\xfe\xd0\r',
});

export const gitBundle = defineFormat({
  id: 'git-bundle',
  ext: 'bundle',
  mime: 'application/x-git-bundle',
  name: 'Git bundle',
  kind: 'archive',
  magic: ['# v2 git bundle\n', '# v3 git bundle\n'],
  check: head => /^(?:@[a-z]|-?[\da-f]{16})/.test(head.text(16, 17)),
});
