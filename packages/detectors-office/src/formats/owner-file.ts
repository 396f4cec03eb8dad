import {defineFormat, type View} from '@filepeek/core';

/** Where the user's name stands a second time, in UTF-16, by the length of the file: Word's, and Excel's and PowerPoint's. */
const WIDE_NAME_AT: Readonly<Record<number, number | undefined>> = {162: 54, 165: 55};

/** The name is there twice, each time behind its length. In a multi-byte code page the first is the longer. */
function isOwnerFile(head: View): boolean {
  const at = WIDE_NAME_AT[head.length];
  if (!at) return false;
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
