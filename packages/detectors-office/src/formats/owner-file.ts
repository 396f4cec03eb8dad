import {defineFormat, type View} from '@filepeek/core';

const WORD_LENGTH = 162;
/** PowerPoint's too. */
const EXCEL_LENGTH = 165;

/** The name is there twice, each time after its length. In a multi-byte code page the first is the longer. */
function isOwnerFile(head: View): boolean {
  if (head.length !== WORD_LENGTH && head.length !== EXCEL_LENGTH) return false;
  const at = head.length === WORD_LENGTH ? 54 : 55;
  const [length, wideLength] = [head.u8(0), head.u16(at, true)];
  const isPadded = [0, 32].includes(head.u8(length + 1));
  return (
    length < at && wideLength > 0 && wideLength <= length && wideLength * 3 >= length && head.u8(1) > 32 && isPadded
  );
}

/** Office keeps this beside an open document, under the document's name with `~$` in front. */
export const ownerFile = defineFormat({
  ext: 'owner',
  mime: 'application/x-ms-owner',
  name: 'Office owner file',
  kind: 'data',
  aliases: ['doc', 'docx', 'docm', 'xlsx', 'xlsm', 'pptx'],
  fallback: isOwnerFile,
});
