// The two ways to install `filepeek`, which must give one product.
import {inject} from 'vitest';
import {SUBPATHS} from '../../scripts/subpaths.ts';

const {consumer, fromGit} = inject('installed');

export const INSTALLS = [
  ['the tarballs', consumer],
  ['a git URL', fromGit],
];

const specifierOf = ({path}) => `filepeek${path.slice(1)}`;

export const ENTRIES = SUBPATHS.map(specifierOf);
export const PORTABLE_ENTRIES = SUBPATHS.filter(({needsNode}) => !needsNode).map(specifierOf);
