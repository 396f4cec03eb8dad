import type {FileType} from '@filepeek/core';
import type {Progress} from '@filepeek/download';
import {EXIT, type Options} from './options.js';
import {type Output, warn} from './terminal.js';

const BAR_WIDTH = 30;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

function progressBar(): (progress: Progress) => void {
  let drawnAt = 0;
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  return ({received, total}) => {
    if (Date.now() - drawnAt < REDRAW_MILLISECONDS && received !== total) return;
    drawnAt = Date.now();
    const share = Math.min(1, received / (total ?? Infinity));
    const bar = `[${'#'.repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH)}] ${Math.floor(share * 100)}% `;
    process.stderr.write(`${CLEAR_LINE}${total ? `${bar}of ${megabytes(total)}` : megabytes(received)} MB`);
  };
}

export async function get(operands: string[], fileType: FileType, options: Options, output: Output): Promise<number> {
  const [url] = operands;
  if (url === undefined || operands.length > 1) throw new Error('get takes one URL');
  const {downloadFile, GuardError} = await import('@filepeek/download');
  const {allow, overwrite, 'max-size': maxSize = Infinity} = options;
  const onProgress = process.stderr.isTTY ? progressBar() : undefined;
  // An interrupt would otherwise end the process before the partial file is removed.
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => controller.abort(new Error('Interrupted')));
  try {
    const settings = {
      fileType,
      allow,
      keepName: !allow,
      overwrite,
      maxSize: Number(maxSize),
      onProgress,
      signal: controller.signal,
    };
    const {path, size, type} = await downloadFile(url, options.output ?? '.', settings).finally(() => {
      if (onProgress) process.stderr.write(CLEAR_LINE);
    });
    await output.line(
      options.json ? JSON.stringify({path, size, ...type}) : `${path}: ${type.mime ?? 'unknown'}, ${size} bytes`,
    );
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof GuardError)) throw error;
    warn(`${error.code}: ${error.message}`);
    return EXIT.refused;
  }
}
