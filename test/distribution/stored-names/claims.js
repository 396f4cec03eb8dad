// The names and MIME types that uploads are sent with.
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import database from 'mime-db';
import {root} from '../../support/samples.js';
import {engine} from './inputs.js';
import {APACHE_MIME_CONF, HTTPD_MIME_TYPES, hasHttpdTable, NGINX_MIME_TYPES} from './web-servers.js';

const read = path => readFileSync(path, 'utf8');
const withoutComments = text => text.replace(/^\s*#.*/gm, '');

/** Both files list a type, and then its extensions. */
const listedIn = path =>
  withoutComments(read(path))
    .split(/[\s;{}]+/)
    .filter(word => !word.includes('/'));

/** Commented directives count too, since people turn them on. */
const ofApache = [...read(APACHE_MIME_CONF).matchAll(/^[\s#]*Add[A-Z]\w+ +\S+ +(.+)/gm)].flatMap(([, list]) =>
  list.split(/\s+/).map(extension => extension.replace(/^\./, '')),
);

/** Every short word, so that it does not matter how the guard keeps its tables. */
const ofGuard = readdirSync(join(root, 'packages/guard/src'), {recursive: true})
  .filter(path => path.endsWith('.ts'))
  .flatMap(path => read(join(root, 'packages/guard/src', path)).match(/\b[a-z\d][a-z\d_-]{0,15}\b/g) ?? []);

const extensions = new Set(
  [
    ...engine.formats.flatMap(({ext, aliases = []}) => [ext, ...aliases]).filter(alias => !alias.includes('/')),
    ...Object.values(database).flatMap(({extensions = []}) => extensions),
    ...listedIn('/etc/mime.types'),
    ...listedIn(NGINX_MIME_TYPES),
    ...(hasHttpdTable ? listedIn(HTTPD_MIME_TYPES) : []),
    ...ofApache,
    ...ofGuard,
    ...['qzx', 'q7', '2024', 'nobodyknowsthis', 'été'],
  ].filter(Boolean),
);

/** Both servers know the first, and neither the others. */
const OUTER_EXTENSIONS = ['txt', 'log', 'qzx'];

const named = names => names.map(name => ({name}));

export const everyExtension = named([...extensions].map(extension => `a.${extension}`));

export const everyInnerExtension = named(
  [...extensions].flatMap(inner => OUTER_EXTENSIONS.map(outer => `a.${inner}.${outer}`)),
);

const spellingsOf = (extension, own) => [
  ...[own, ...OUTER_EXTENSIONS, 'gif', 'csv', 'md', 'en', 'utf8', 'gz'].map(outer => `a.${extension}.${outer}`),
  ...[`a.${extension}`, `a.${extension}.`, `a.${extension} `, `.${extension}`, extension, `a.txt.${extension}`],
  ...[`a.${extension}.b.txt`, `a.${extension}..log`, `.a.${extension}.log`, `a.${extension};.log`],
  ...[`a.${extension}\u200b.log`, `a.${extension.toUpperCase()}`, `a.${extension.toUpperCase()}.log`],
];

const USUAL_EXTENSIONS = ['txt', 'md', 'mkd', 'log', 'csv', 'tsv', 'json', 'yaml', 'xls', 'qzx'];
const USUAL_TYPES = ['text/plain', 'text/markdown', 'text/csv', 'text/html', 'text/xml', 'application/xml'];

/** What an honest client sends, no name at all, and many spellings of a few extensions that servers act on. */
export const likelyClaims = ({ext, mime}) => [
  ...named([ext, ...USUAL_EXTENSIONS].map(extension => `a.${extension}`)),
  ...named(['html', 'xhtml', 'xml', 'svg', 'var'].flatMap(extension => spellingsOf(extension, ext))),
  {},
  ...[mime, ...USUAL_TYPES].map(mime => ({mime})),
];
