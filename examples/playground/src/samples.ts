// The build puts these files into the script, as the page may not fetch anything.
import photo from '../../../samples/image/heic_still.heic';
import drawing from '../../../samples/image/svg_draw.svg';
import macros from '../../../samples/office/docm_writer.docm';
import workbook from '../../../samples/office/xls_calc.xls';

const bytesOf = (text: string): Uint8Array<ArrayBuffer> => Uint8Array.from(text, each => each.charCodeAt(0));

/** Polish, in Windows-1250. */
const table = bytesOf(
  'Imi\xea;Miasto;Uwagi\nPawe\xb3;\xa3\xf3d\x9f;Prosz\xea o wiadomo\x9c\xe6, je\x9cli przesy\xb3ka si\xea sp\xf3\x9fni\nMa\xb3gorzata;Gda\xf1sk;Dzi\xeakuj\xea za szybk\xb9 odpowied\x9f\n',
);
const script = bytesOf(
  'import os\nfrom pathlib import Path\n\n\ndef sizes(folder):\n    return [os.path.getsize(each) for each in Path(folder).iterdir()]\n\n\nif __name__ == "__main__":\n    print(sizes("."))\n',
);

export const SAMPLES: readonly {name: string; bytes: Uint8Array<ArrayBuffer>}[] = [
  {name: 'holiday.jpg', bytes: photo},
  {name: 'invoice.pdf', bytes: macros},
  {name: 'avatar.png', bytes: drawing},
  {name: 'budget.xls', bytes: workbook},
  {name: 'klienci.csv', bytes: table},
  {name: 'snippet', bytes: script},
];
