// The build puts these files into the script, as the page may not fetch anything.
import photo from '../../../samples/image/heic_still.heic';
import drawing from '../../../samples/image/svg_draw.svg';
import macros from '../../../samples/office/docm_writer.docm';
import workbook from '../../../samples/office/xls_calc.xls';

export const SAMPLES: readonly {name: string; bytes: Uint8Array<ArrayBuffer>}[] = [
  {name: 'holiday.jpg', bytes: photo},
  {name: 'invoice.pdf', bytes: macros},
  {name: 'avatar.png', bytes: drawing},
  {name: 'budget.xls', bytes: workbook},
];
