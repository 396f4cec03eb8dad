import type {Progress} from '@filepeek/download';

const MAX_BAR_WIDTH = 30;
const REDRAW_MILLISECONDS = 100;

export const CLEAR_LINE = '\r\x1b[K';

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** Leaves the last column free: a line that wraps cannot be redrawn. */
function progressLine({received, total}: Progress, columns: number): string {
  if (!total) return megabytes(received);
  const share = Math.min(1, received / total);
  const figures = `${`${Math.floor(share * 100)}`.padStart(3)}% of ${megabytes(total)}`;
  const width = Math.min(MAX_BAR_WIDTH, columns - 1 - '[] '.length - figures.length);
  return width > 0 ? `[${'#'.repeat(share * width).padEnd(width)}] ${figures}` : figures.slice(0, columns - 1);
}

export function progressBar(): (progress: Progress) => void {
  let drawnAt = 0;
  return progress => {
    if (Date.now() - drawnAt < REDRAW_MILLISECONDS && progress.received !== progress.total) return;
    drawnAt = Date.now();
    process.stderr.write(CLEAR_LINE + progressLine(progress, process.stderr.columns || 40));
  };
}
