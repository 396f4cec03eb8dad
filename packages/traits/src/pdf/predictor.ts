const TIFF = 2;
const FIRST_PNG = 10;

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

function predict(filter: number, left: number, up: number, corner: number): number {
  if (filter === 2) return up;
  if (filter === 1) return left;
  if (filter === 3) return (left + up) >> 1;
  return filter === 4 ? paeth(left, up, corner) : 0;
}

/** With a PNG predictor, each row starts with the number of its filter. */
export const storedRowLength = (predictor: number, columns: number): number =>
  predictor >= FIRST_PNG ? columns + 1 : columns;

/** Rows with a byte for each sample, with the prediction undone (ISO 32000-1, 7.4.4.4). `undefined` for an unknown filter. */
export function restoreRows(data: Uint8Array, predictor: number, columns: number): Uint8Array | undefined {
  if (predictor === 1) return data;
  const length = storedRowLength(predictor, columns);
  const rows = new Uint8Array((data.length / length) * columns);
  for (let start = 0, at = 0; start < data.length; start += length) {
    const filter = predictor === TIFF ? 1 : (data[start] as number);
    if (filter > 4) return undefined;
    for (let i = 0, left = 0, corner = 0; i < columns; i++, at++) {
      const up = start > 0 ? (rows[at - columns] as number) : 0;
      left = ((data[start + length - columns + i] as number) + predict(filter, left, up, corner)) & 255;
      rows[at] = left;
      corner = up;
    }
  }
  return rows;
}

export const isPredictor = (value: unknown): value is number =>
  value === 1 ||
  value === TIFF ||
  (Number.isInteger(value) && (value as number) >= FIRST_PNG && (value as number) <= 15);
