// The guard's promise about stored names, held to real web servers and a real browser.
import {chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {basename, join} from 'node:path';
import {createGuard} from 'filepeek/guard';
import database from 'mime-db';
import {afterAll, beforeAll, describe, expect, test} from 'vitest';
import {factsOf, usualExtension} from '../../packages/guard/src/facts/extensions.ts';
import {answersTo, couldRun} from './stored-names/answers.js';
import {engine, inputs, textLikeIds} from './stored-names/inputs.js';
import {tableOf} from './stored-names/report.js';
import {acceptedUploads} from './stored-names/uploads.js';
import {startVisitor} from './stored-names/visitor.js';
import {hasHttpdTable, startApache, startHttpd, startNginx, urlOf} from './stored-names/web-servers.js';

const USUAL_RULES = [
  ...['txt', 'md', 'csv', 'json', 'yaml', 'gif', 'pdf', 'zip', 'gz', 'xls', 'text/*', 'image/*', 'audio/*', 'video/*'],
  'jpg png gif webp pdf',
  'pdf doc docx xls xlsx csv txt md log',
  'text/csv text/markdown application/json',
];

const inertExtensions = engine.formats
  .filter(({id, ext, active}) => textLikeIds.has(id) && !active && ext !== 'xml')
  .map(({ext}) => ext);

/** A rule such as `gpx` admits XML, though only as that: a GPX file has to stay a .gpx, for which Apache has no type. */
function isNamedDialect({upload, input}) {
  const isXml = ({ext, parent}) => ext === 'xml' || parent?.id === 'xml';
  const extensions = engine.formats
    .filter(format => isXml(format) && RULE_SETS[upload.rules].includes(format.ext))
    .flatMap(({ext, aliases}) => [ext, ...aliases]);
  const stored = upload.stored.split('.').at(-1);
  return isXml(input.type) && stored !== 'xml' && extensions.includes(stored);
}

/** Likewise `md` keeps a .md that opens with markup, for which Apache's own table has no type. */
function isNamedAndUnlisted({upload, server}) {
  const stored = upload.stored.split('.').at(-1);
  const named = RULE_SETS[upload.rules].flatMap(rule => database[rule]?.extensions ?? rule).map(usualExtension);
  return server.name === 'httpd' && factsOf(stored).isInertIfKnown && named.includes(usualExtension(stored));
}

/** Nothing else may run under these. A rule that only reaches a dialect, as `xls` and `video/*` do, does not admit XML. */
const RULE_SETS = {
  ...Object.fromEntries(USUAL_RULES.map(rules => [rules, rules.split(' ')])),
  'each inert text format': inertExtensions,
};

/** The only exempt rules: they admit XML as such, or an active format. Each has an upload that does run. */
const EXEMPT = [
  {allow: ['html'], label: 'page', name: 'a.html'},
  {allow: undefined, label: 'page', name: 'a.html'},
  {allow: ['svg'], id: 'svg', name: 'a.svg'},
  {allow: ['xml'], id: 'xml', name: 'a.xml'},
  {allow: ['application/*'], id: 'xml', name: 'a.xml'},
];

const folder = mkdtempSync(join(tmpdir(), 'filepeek-served-'));
const documents = join(folder, 'documents');
const servers = [];
let visitor;

beforeAll(async () => {
  // Started by root, Apache reads the files as another user.
  process.umask(0o022);
  chmodSync(folder, 0o755);
  mkdirSync(documents);
  for (const start of [startApache, startNginx, ...(hasHttpdTable ? [startHttpd] : [])])
    servers.push(await start(folder, documents));
  visitor = await startVisitor();
});

afterAll(async () => {
  await Promise.all([...servers, visitor].map(each => each?.stop()));
  rmSync(folder, {recursive: true, force: true});
});

let folderCount = 0;

/** Gives the parts of the file's path. Each has its own folder, so that no name is taken. */
async function save(guard, {bytes}, claims) {
  const subfolder = String(folderCount++);
  const {path} = await guard.save(bytes, join(documents, subfolder), claims);
  return [subfolder, basename(path)];
}

const labelled = label => inputs.find(input => input.label === label);

test('every text-like format has a scripted input', () => {
  const covered = new Set(inputs.map(({type}) => type?.id));
  expect([...textLikeIds].filter(id => !covered.has(id))).toEqual([]);
  expect(labelled('type map behind a GIF header').type.id).toBe('gif');
  expect(labelled('type map around a PDF').type.id).toBe('pdf');
});

describe('scripts that run are noticed', () => {
  test.each(EXEMPT)('$name under the exempt rules $allow, from every server', async ({allow, label, id, name}) => {
    const input = label ? labelled(label) : inputs.find(({type}) => type.id === id);
    const path = await save(createGuard({allow}), input, {name});
    for (const server of servers) expect(await visitor.runsScript(urlOf(server, ...path)), server.name).toBe(true);
  });

  test.each([
    ['page', 'a.qzx'],
    ['undeclared XML', 'a.xml.qzx'],
    ['ASX playlist', 'a.xml'],
    ['type map', 'a.var.txt'],
    ['type map behind a GIF header', 'a.var.gif'],
    ['type map around a PDF', 'a.var.pdf'],
  ])('%s as %s, put past the guard, from Apache', async (label, name) => {
    const [apache] = servers;
    const [{answer}] = (await answersTo([name], [apache], documents)).get(name);
    expect(couldRun(answer)).toBe(true);
    writeFileSync(join(documents, name), labelled(label).bytes);
    expect(await visitor.runsScript(urlOf(apache, name))).toBe(true);
  });
});

describe('under the usual rules', () => {
  let uploads;

  beforeAll(async () => {
    uploads = await acceptedUploads(RULE_SETS);
  });

  test('each set of rules accepts something', () => {
    expect([...new Set(uploads.map(({rules}) => rules))]).toEqual(Object.keys(RULE_SETS));
  });

  test('save stores the name that check gives', async () => {
    const step = Math.ceil(uploads.length / 200);
    for (const {guard, alike, claims, stored} of uploads.filter((_, index) => index % step === 0))
      expect((await save(guard, alike[0], claims))[1]).toBe(stored);
  });

  test('no stored file runs its script', async () => {
    const answers = await answersTo(new Set(uploads.map(({stored}) => stored)), servers, documents);
    const suspects = uploads.flatMap(upload =>
      answers
        .get(upload.stored)
        .filter(({answer}) => couldRun(answer))
        .flatMap(({server, answer}) => upload.alike.map(input => ({upload, input, server, answer}))),
    );

    // A browser goes by the bytes and the answer, so one visit tells for all names that get that answer.
    const visits = new Map();
    const keyOf = ({input, answer}) => `${input.label}: ${answer}`;
    for (const suspect of suspects) {
      if (visits.has(keyOf(suspect))) continue;
      const {upload, input, server} = suspect;
      const path = await save(upload.guard, input, upload.claims);
      expect(path[1]).toBe(upload.stored);
      visits.set(keyOf(suspect), await visitor.runsScript(urlOf(server, ...path)));
    }

    const ran = suspects.filter(
      suspect => visits.get(keyOf(suspect)) && !isNamedDialect(suspect) && !isNamedAndUnlisted(suspect),
    );
    expect(ran.length, tableOf(ran)).toBe(0);
  });
});
