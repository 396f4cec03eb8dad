import {box, ftyp} from '../../../../test/builders/boxes.js';
import {be16, be32, bytes, le16, le32, zeros} from '../../../../test/builders/bytes.js';
import {png, pngChunk, pngHeader, tiff, tiffDirectory} from '../images/build.js';

export const pngOf = (width, height) => png(pngHeader(width, height), pngChunk('IDAT', zeros(4)));

export const exif = (...values) => tiff(tiffDirectory(values.map(value => [274, value])));

export const iconBitmap = (width, height, compression = 0) =>
  bytes(le32(40, width, 2 * height), le16(1, 32), le32(compression), zeros(20));

/** The directory calls each picture 16 × 16. */
export function ico(...pictures) {
  let offset = 6 + 16 * pictures.length;
  const entries = pictures.map(({length}) => {
    offset += length;
    return bytes([16, 16, 0, 0], le16(1, 32), le32(length, offset - length));
  });
  return bytes(le16(0, 1, pictures.length), ...entries, ...pictures);
}

export const element = (type, ...content) => bytes(type, be32(8 + bytes(...content).length), ...content);

export const icns = (...elements) => element('icns', ...elements);

export const codestream = (width, height, left = 0) =>
  bytes('\xffO\xffQ', be16(41, 0), be32(width, height, left, 0, width, height, 0, 0), be16(1), [7, 1, 1]);

export const imageHeader = (width, height) => box('ihdr', be32(height, width), be16(1), [7, 7, 0, 0]);

export const jpeg2000 = (brand, ...boxes) => bytes(box('jP  ', '\r\n\x87\n'), ftyp(brand, brand), ...boxes);

export const svg = attributes => bytes(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><g/></svg>`);

/** Item 1 is the primary one, and has the properties at these places. Item 2 has the first. */
export function avifWith(properties, places) {
  const associations = box('ipma', zeros(4), be32(2), be16(1), [places.length, ...places], be16(2), [1, 1]);
  const items = [box('pitm', zeros(4), be16(1)), box('iprp', box('ipco', ...properties), associations)];
  return bytes(ftyp('avif', 'mif1'), box('meta', zeros(4), ...items));
}
