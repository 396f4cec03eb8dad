import {execFile} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {promisify} from 'node:util';

/** Where `filepeek` and the peers resolve. */
export const packageFolder: string = fileURLToPath(new URL('..', import.meta.url));

/** glibc adapts these to the largest block so far, which can make a bare pipe several times slower from run to run. */
const STEADY_MALLOC = {MALLOC_TRIM_THRESHOLD_: `${2 ** 24}`, MALLOC_MMAP_THRESHOLD_: `${2 ** 20}`};

/** Runs a module in a fresh Node, without this process's loader, and gives the JSON that it prints. */
export async function runFresh<T>(source: string, ...flags: string[]): Promise<T> {
  const {stdout} = await promisify(execFile)(process.execPath, [...flags, '--input-type=module', '-e', source], {
    cwd: packageFolder,
    env: {...process.env, ...STEADY_MALLOC},
  });
  return JSON.parse(stdout);
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'filepeek-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, {recursive: true, force: true});
  }
}

/** An expression for a child's peak memory in MiB. On Linux, `maxRSS` would start from the parent's. */
export const PEAK_MEMORY = String.raw`(process.platform === 'linux'
  ? /VmHWM:\s*(\d+)/.exec(process.getBuiltinModule('fs').readFileSync('/proc/self/status', 'utf8'))[1]
  : process.resourceUsage().maxRSS) / 1024`;
