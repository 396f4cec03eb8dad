// The promise of `responseHeaders`, held to a real browser.
import {once} from 'node:events';
import {createServer} from 'node:http';
import {responseHeaders} from 'filepeek/guard';
import {afterAll, beforeAll, describe, expect, test} from 'vitest';
import {samples} from '../support/samples.js';
import {engine, inputs, MARK} from './stored-names/inputs.js';
import {startVisitor} from './stored-names/visitor.js';

const CODE = `self.${MARK}=true\n`;
const STYLE = `html {--${MARK}: yes}\n`;
/** MIME Sniffing, 4.6. */
const JAVASCRIPT_TYPES = [
  ...['ecmascript', 'javascript', 'x-ecmascript', 'x-javascript'].flatMap(each => [
    `application/${each}`,
    `text/${each}`,
  ]),
  ...['0', '1', '2', '3', '4', '5'].map(minor => `text/javascript1.${minor}`),
  ...['text/jscript', 'text/livescript'],
];

const detected = (label, text) => ({label, bytes: Buffer.from(text), type: engine.fromBufferSync(Buffer.from(text))});
const storedAs = (mime, bytes) => ({label: `stored as ${mime}`, bytes, type: {mime}});
const labelled = label => inputs.find(input => input.label === label);
const withId = id => inputs.find(({type}) => type?.id === id);

/** Each runs if it is served with its type alone. */
const pages = [
  ...[labelled('page'), withId('svg'), withId('xml')],
  ...['text/html', 'text/plain, text/html', 'text/plain; a=b, text/html', 'unknown/unknown', '*/*'].map(mime =>
    storedAs(mime, labelled('page').bytes),
  ),
];
const scripts = [
  detected('code as plain text', CODE),
  detected('script for Node', `#!/usr/bin/env node\n${CODE}`),
  ...[...JAVASCRIPT_TYPES, 'text/plain, text/javascript'].map(mime => storedAs(mime, CODE)),
];
const stylesheet = storedAs('text/css', STYLE);
const everything = [...new Set([...inputs, ...pages, ...scripts, stylesheet])];

const responses = new Map();
const server = createServer((request, response) => {
  const {headers, bytes} = responses.get(request.url) ?? {headers: {}};
  response.writeHead(bytes ? 200 : 404, headers).end(bytes);
});
let visitor;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  visitor = await startVisitor();
});

afterAll(async () => {
  await visitor?.stop();
  server.close();
});

function publish(bytes, headers) {
  const path = `/${responses.size}`;
  responses.set(path, {headers, bytes});
  return `http://127.0.0.1:${server.address().port}${path}`;
}

const served = ({bytes, type}, options = {name: 'a.html'}) => publish(bytes, responseHeaders(type, options));
const servedBare = ({bytes, type}) => publish(bytes, {'Content-Type': type.mime});
const pageWith = markup => publish(`<!DOCTYPE html>${markup}`, {'Content-Type': 'text/html'});
const scriptTags = urls => pageWith(urls.map(url => `<script src="${url}"></script>`).join(''));

async function appliesStyle(url) {
  await visitor.page.goto(pageWith(`<link rel="stylesheet" href="${url}">`));
  return visitor.page.evaluate(mark => !!getComputedStyle(document.body).getPropertyValue(`--${mark}`), MARK);
}

describe('with the type alone, the test notices', () => {
  test.each(pages)('that $label runs when it is opened', async input => {
    expect(await visitor.runsScript(servedBare(input))).toBe(true);
  });

  test.each(scripts)('that $label runs by a script tag', async input => {
    expect(await visitor.runsScript(scriptTags([servedBare(input)]))).toBe(true);
  });

  test('that a stylesheet applies', async () => {
    expect(await appliesStyle(servedBare(stylesheet))).toBe(true);
  });
});

describe('with the headers', () => {
  test('no file runs when it is opened', async () => {
    const ran = [];
    for (const input of everything) if (await visitor.runsScript(served(input))) ran.push(input.label);
    expect(ran).toEqual([]);
  });

  test('no file runs by a script tag', async () => {
    expect(await visitor.runsScript(scriptTags(everything.map(input => served(input))))).toBe(false);
  });

  test('a stylesheet does not apply', async () => {
    expect(await appliesStyle(served(stylesheet))).toBe(false);
  });

  const sampleOf = id => {
    const {bytes} = samples.findLast(each => each.id === id);
    return {bytes, type: engine.fromBufferSync(bytes)};
  };

  test.each(['jpg', 'png', 'gif', 'webp', 'avif', 'bmp'])('%s shows when it is opened', async id => {
    await visitor.page.goto(served(sampleOf(id)));
    expect(await visitor.page.evaluate(() => document.images[0].naturalWidth)).toBeGreaterThan(0);
  });

  test('an SVG still shows in an img', async () => {
    await visitor.page.goto(pageWith(`<img src="${served(sampleOf('svg'))}">`));
    expect(await visitor.page.evaluate(() => document.images[0].naturalWidth)).toBeGreaterThan(0);
  });

  test('a PDF opens in the viewer', async () => {
    await visitor.page.goto(served(sampleOf('pdf'), {name: 'Счёт №5.pdf'}));
    expect(await visitor.page.evaluate(() => document.contentType)).toBe('application/pdf');
  });

  test.each(['Счёт №5.pdf', "100%25 l'été; (1).pdf"])('a download is named %s', async name => {
    await visitor.page.goto(pageWith(`<a href="${served(sampleOf('pdf'), {name, download: true})}">Save</a>`));
    const [download] = await Promise.all([visitor.page.waitForEvent('download'), visitor.page.click('a')]);
    expect(download.suggestedFilename()).toBe(name);
  });
});
