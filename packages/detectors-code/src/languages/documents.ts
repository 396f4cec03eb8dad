import {DEDENT, type Language, type Mark} from '../language.js';

const UNDERLINE: Mark = [1.5, '= -', /(?<=\S\n[=-])(?:={2,}|-{2,})$/];
const INDENTED_QUOTATION: Mark = [0, '…: ….', /^[A-Za-z]+ [a-z]+ (?!.*[(=]).*\n\n(?: {2}|\t)/, DEDENT];

export const md: Language<'md', 'text/markdown'> = {
  ext: 'md',
  mime: 'text/markdown',
  name: 'Markdown',
  share: 0,
  marks: [
    UNDERLINE,
    INDENTED_QUOTATION,
    [7, '`', /``(?!`) ?[\w+#{}-]*(?: [^`\n]*)?$/, '```'],
    [7, '`', /```+[\w-]*$/, '````'],
    [5, '~', /~~ ?[a-z]+$/, '~~~'],
    [2.5, '#', /(?<=(?<![\s\S])#|\n\n#) (?!Copyright|-\*-|SPDX|\w+: )\S.{0,70}(?<![.;])\n\n/],
    [3, '#', /(?<=(?<![\s\S])##?|\n\n#)#{1,4} [^\s#].{0,90}(?<![#.])\n(?!#)/],
    [1.5, '#', /(?<=^#)#{0,4} \S.*\n\n?(?:[A-Z][a-z]*,? [\w`]+,? [\w`]|[*-] [\w[`*]|[>[!|])/],
    [5, '[ !', /!?\[[^\]\n]*\][([]/],
    [4, '… - * > [ |', /[^\]\n]*\]\((?:https?:|[#./]|[\w/-]+\.\w+[)#])/],
    [3, '[', /(?<=^\[)[^\]\n]+\]: +(?:http|[#./<])/],
    [1.5, '… - *', /[^`\n]*`(?<= `)[^`\n]+`(?![`_])/],
    [2, '- * + >', / (?:\*\*\w|`[^`]|\[[ x]\] )/],
    [1.5, '*', /\*\w[^*\n]*\*\*/],
    [3, '|', / ?:?-{2,}:? ?\|/],
    [1, '>', /(?<=\n\n>) \S/],
    [0.5, '- *', / \w/],
    [2, '<', /(?:p|div|h1|h2|img|a|details|br)[ >]/],
    [1, '<', /!--/, '-->'],
    [5, '-', /(?<![\s\S]-)--\n(?=\w+:)(?=(?:.+\n){1,30}?---\n+(?![\w-]+:)[^\n])/, '\n---'],
    [1.5, '#', /(?<![\s\S]#) (?!Copyright)[^\n.:=]{2,60}\n+(?:[\x80-\uffff]|#{2,3} |[\w-]+ [a-z]+ [a-z]+ )/],
    [1.5, '…', /[^*\n]*\*\*(?<= \*\*)\w[^*\n]*\*\*/],
  ],
};

export const rst: Language<'rst', 'text/x-rst'> = {
  ext: 'rst',
  mime: 'text/x-rst',
  name: 'reStructuredText',
  share: 0,
  marks: [
    UNDERLINE,
    [8, '.', /\. (?:\|[^|\n]+\| )?[\w:-]+::/, DEDENT],
    [7, '.', /\. _[^:\n]+:/],
    [2, '.', /\.(?: [\w[]|\n +\w)/, DEDENT],
    [5, '… - * : ( `', /[^`\n]*`(?:(?<=[a-z]:`)\S|[^`\n]+`_\W)/],
    [3, '… - * `', /[^`\n]*``[^`\n]+``/],
    [3, '…:', /.*[\w ]::\n\n[ \t]/, DEDENT],
    [1.5, '~ ^', /(?<=\w\n[~^])[~^]{3,}$/],
    [3, '= * #', /[=*#]{3,60}\n ?\w.*\n[=*#]{4,60}\n\n/],
    [1, ':', /[\w -]+:(?: |$)/],
  ],
};

export const tex: Language<'tex', 'application/x-tex'> = {
  ext: 'tex',
  mime: 'application/x-tex',
  name: 'TeX document',
  share: 0.03,
  marks: [
    [8, '\\', /(?:document(?:class|style)|usepackage|begin|end|(?:sub)*section\*?|chapter\*?|(?:re)?newcommand)[[{]/],
    [4, '\\', /(?:def|let|input|item|label|caption|newif|catcode|centering)\b/],
    [2, '\\', /[A-Za-z@]{2,}(?:[[{\\]|$)/],
    [2, '…', /[^\\\n]*\\(?:cite[pt]?|ref|emph|text[a-z]{2}|frac)\{/],
    [0.5, '%'],
  ],
};
