// Someone who follows links to uploads, in Chromium.
import {chromium} from 'playwright-core';
import {root} from '../../support/samples.js';
import {run} from '../shell.js';
import {MARK} from './inputs.js';

const FLAGS = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  // Samples name other hosts, in DTDs and links.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export async function startVisitor() {
  const executablePath =
    process.env.CHROMIUM ?? run(root, 'sh', '-c', 'command -v chromium || command -v google-chrome');
  const browser = await chromium.launch({executablePath, args: FLAGS});
  const page = await browser.newPage({acceptDownloads: false});

  async function runsScript(url) {
    try {
      await page.goto(url);
    } catch (error) {
      if (error.message.includes('Download is starting')) return false;
      // Apache answers 500 to a file that is named as a type map and is none.
      if (error.message.includes('ERR_HTTP_RESPONSE_CODE_FAILURE')) return false;
      throw error;
    }
    return page.evaluate(mark => mark in self, MARK);
  }

  return {page, runsScript, stop: () => browser.close()};
}
