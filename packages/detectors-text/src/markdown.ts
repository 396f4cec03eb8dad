/** Elements whose text may look like anything. One that is not closed runs to the end. */
const VERBATIM = /<(pre|code|script|style|textarea)\b[\s\S]*?(?:<\/\1|$)|<!--[\s\S]*?(?:-->|$)/gi;

/** A heading, a code fence, a link, or a list or bold text after a blank line (CommonMark, 4 to 6). */
const MARKDOWN = /^(?:#{1,6} \S|```|={3,}$)|\]\([\w#./][^\s()[\]]*\)|\n\r?\n(?:[-*] |\*\*)\S/m;

/** Whether text that opens with a tag goes on as Markdown. */
export function hasMarkdown(text: string): boolean {
  return MARKDOWN.test(text) && MARKDOWN.test(text.replace(VERBATIM, '<>'));
}
