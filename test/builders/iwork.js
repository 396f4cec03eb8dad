// The entries of iWork documents since 2013.
import {bytes, zeros} from './bytes.js';
import {buildZip} from './zip.js';

const iwa = type => bytes([0, 20, 0, 0], [40, 60], [15, 8, 1, 18, 9, 8, ...type], zeros(12));

export const KEYNOTE = {'Index/Tables/Tile.iwa': '', 'Index/Document.iwa': iwa([1]), 'Index/Slide.iwa': ''};
export const PAGES = {'Index/Tables/Tile.iwa': '', 'Index/Document.iwa': iwa([0x90, 0x4e])};
export const NUMBERS = {'Index/Tables/Tile.iwa': '', 'Index/Document.iwa': iwa([1])};

export const indexZip = entries => buildZip(entries, {store: true});
