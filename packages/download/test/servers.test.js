// Servers and callers as they really come.
import {basename} from 'node:path';
import {text} from 'node:stream/consumers';
import {detectUrl, download, downloadFile, openUrl} from 'filepeek/download';
import {expect, onTestFinished, test, vi} from 'vitest';
import {sample} from '../../../test/support/samples.js';
import {serve} from '../../../test/support/server.js';
import {chunksOf, collect, scratchFolder, streamKinds} from '../../../test/support/sources.js';

const png = sample('png_rgb.png').bytes;
const ADDRESS = 'http://127.0.0.1/url';
const answering = (body, init) => ({fetch: async () => new Response(body, init)});

test.each([
  ['0-', '0-1/9', 'bad-status'],
  ['0-', '0-1/2', 'ab'],
  ['0-', '0-1/*', 'ab'],
  ['0-5', '0-1/9', 'bad-status'],
  ['0-5', '0-1/2', 'ab'],
  ['6-', '7-8/9', 'bad-status'],
  ['7-', '7-8/9', 'ab'],
  ['-2', '7-8/9', 'ab'],
  ['-3', '7-8/9', 'bad-status'],
  ['-5', '0-1/2', 'ab'],
  ['0-2', '0-2/9', 'network'],
])('the range %s, answered with %s, gives %s', async (asked, sent, outcome) => {
  const options = answering('ab', {status: 206, headers: {'content-range': `bytes ${sent}`}});
  const body = text(download({url: ADDRESS, headers: {range: `bytes=${asked}`}}, options));
  expect(await body.catch(error => error.code)).toBe(outcome);
});

test("a Request's referrer and cache reach the server, also after a redirect", async () => {
  const origin = await serve(({url, headers}, response) =>
    url === '/'
      ? response.writeHead(302, {location: '/a'}).end()
      : response.end(`${headers.referer} ${headers.pragma}`),
  );
  const request = new Request(origin, {referrer: `${origin}/page`, cache: 'no-store'});
  expect(await text(download(request))).toBe(`${origin}/page no-cache`);
});

test('settings that fetch would refuse or double are not passed on', async () => {
  const url = await serve(({headers}, response) => response.end(headers.referer));
  const headers = {referer: `${url}/header`};
  for (const input of [
    {url, headers, cache: false, referrer: 'home', credentials: {user: 'a'}},
    new Request(url, {headers, cache: 'only-if-cached', mode: 'same-origin'}),
    new Request(url, {headers, referrer: `${url}/page`}),
  ])
    expect(await text(download(input))).toBe(headers.referer);
});

test('a dispatcher is passed on, where the runtime shows it', async () => {
  const dispatcher = {dispatch() {}};
  const seen = [];
  const fetch = async (_, init) => seen.push(init.dispatcher) && new Response(png);
  const request = new Request(ADDRESS, {dispatcher});
  const isShown = Object.getOwnPropertySymbols(request).some(each => request[each] === dispatcher);
  for (const input of [request, {url: ADDRESS, dispatcher}]) await detectUrl(input, {fetch});
  expect(seen).toEqual([isShown ? dispatcher : undefined, dispatcher]);
});

test.each([
  ['UND_ERR_HEADERS_TIMEOUT', 'timeout'],
  ['UND_ERR_BODY_TIMEOUT', 'timeout'],
  ['ECONNRESET', 'network'],
])("fetch's %s is the error %s", async (cause, code) => {
  const error = new TypeError('fetch failed', {cause: Object.assign(new Error(cause), {code: cause})});
  const failingBody = new ReadableStream({pull: controller => controller.error(error)});
  for (const options of [{fetch: () => Promise.reject(error)}, answering(failingBody)])
    await expect(collect(download(ADDRESS, options))).rejects.toMatchObject({code});
});

test.each([
  [['attachment; filename=conf.png', 'attachment; filename=conf.png'], 'image/png', 'conf.png'],
  [['attachment; filename=a.png', 'inline', 'attachment'], 'image/png', 'a.png'],
  [['filename=a.png', 'filename=b.png'], 'image/png', 'a.png'],
  [["attachment; filename*=UTF-8''%C3%A9.png", 'attachment'], 'image/png', 'é.png'],
  [['attachment; filename=a, b.png'], 'image/png', 'a, b.png'],
  [['attachment; filename="a, attachment"'], 'image/png', 'a, attachment.png'],
  [['attachment; filename="\xb1\xa8\xb8\xe6.png"'], 'image/png; charset=GBK', '报告.png'],
  [['attachment; filename=%B1%A8%B8%E6.png'], 'image/png;charset="gb2312"', '报告.png'],
  [['attachment; filename=caf\xc3\xa9.png'], 'image/png; charset=GBK', 'café.png'],
  [['attachment; filename=caf\xe9.png'], 'image/png; charset=utf-16', 'café.png'],
])('%j with %s is named %s', async (dispositions, type, name) => {
  const headers = [['content-type', type], ...dispositions.map(value => ['content-disposition', value])];
  expect(basename((await downloadFile(ADDRESS, scratchFolder(), answering(png, {headers}))).path)).toBe(name);
});

test('an option that is ignored is named in a warning, once', async () => {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  for (let round = 0; round < 2; round++) {
    await collect(download(ADDRESS, {...answering(png), accept: 'pdf', allow: 'png', spare: undefined}));
    await downloadFile(ADDRESS, scratchFolder(), {...answering(png), maxsize: 1});
    await detectUrl(ADDRESS, {...answering(png), allow: 'pdf'});
    await openUrl(ADDRESS, {...answering(png), deny: 'png'});
  }
  expect(spy.mock.calls.map(([message]) => message.split('.')[0])).toEqual([
    'download ignores the option "accept"',
    'downloadFile ignores the option "maxsize"',
    'detectUrl ignores the option "allow"',
    'openUrl ignores the option "deny"',
  ]);
});

test('filter gets the bytes that were read for detection, however the chunks fall', async () => {
  let start;
  const filter = (_, chunk) => {
    start = chunk;
    return true;
  };
  const body = await collect(download(ADDRESS, {...answering(streamKinds.web(chunksOf(png, [2, 7]))), filter}));
  expect([start, body]).toEqual([png, png]);
});
