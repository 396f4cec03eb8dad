import {DEDENT, type Language, type Mark} from '../language.js';
import {BLOCK_COMMENT, CLOSING, HASH_COMMENT, ITEM, NO_SEMICOLON, OPENING, SEMICOLON} from './shared.js';

const SECTION: Mark = [3, '[', /[A-Za-z_][\w.:" /*-]*\]$/];
const NUMBER_SETTING: Mark = [1, '…', /[\w.-]+ *= *(?:true|false|[\d.]+)$/];

export const yaml: Language<'yaml', 'application/yaml'> = {
  ext: 'yaml',
  mime: 'application/yaml',
  name: 'YAML data',
  share: 0.55,
  marks: [
    HASH_COMMENT,
    NO_SEMICOLON,
    [6, '%', /YAML /],
    [2, '-', /(?<=^-)--(?: |$)/],
    [2, '…', /[a-z_][\w./-]*: +\S(?!.*[,;{]$)/],
    [0.25, '…', /[\w./-]+:(?: |$)/],
    [4, '…:', /(?!else|try|finally|except|public|private|default)[a-z_][\w./-]*:\n+ *(?:- | [\w"'./$-]+:[ \n]|#)/],
    [1, '…:', /[\w./-]+:\n +[\w-]+:[ \n]/],
    [3, '-', / +[a-z_][\w.-]*:(?: |$)/],
    [3, '…| …> …-', /(?:- )?[\w.-]+: [|>]-?$/, DEDENT],
    [0, '-', / /],
    [0.5, '" \' /', /[^:\n]+:(?: (?!.*[,{[]$)|$)/],
    [3, 'apiVersion kind version name on services openapi', /(?<=^\w+):[ \n]/],
    [1, '…', /[a-z][\w-]*: (?:true|false|[\d.]+|".*"|'.*'|\[.*\])$/],
  ],
};

export const toml: Language<'toml', 'application/toml'> = {
  ext: 'toml',
  mime: 'application/toml',
  name: 'TOML settings',
  share: 0.7,
  marks: [
    HASH_COMMENT,
    SECTION,
    NUMBER_SETTING,
    CLOSING,
    [6, '[', /\[[\w.-]+\]\]$/],
    [3, '[', /(?:tool\.|build-system|package\]|project\]|workspace|(?:dev-)?dependencies|target\.)/],
    [2, '… "', /(?![A-Z\d_]+=)[\w."-]+ *= *(?:"[^"\n]*"|'[^'\n]*')(?: +#.*)?$/],
    [2, '…', /[\w.-]+ *= *(?:\[(?:$| ?["'\]])|\{ ?[\w-]+ ?=)/],
    [0, '…', /[\w.-]+ = """/, '"""'],
    [0, '" \' { ['],
    [-3, '…', /[\w.-]+ *= *(?!true|false)[A-Za-z/%$]/],
    [1, '…', /[a-z][\w-]* = (?:true$|false$|["[])/],
  ],
};

export const ini: Language<'ini', 'text/x-ini'> = {
  ext: 'ini',
  mime: 'text/x-ini',
  name: 'INI settings',
  share: 0.5,
  marks: [
    HASH_COMMENT,
    SECTION,
    NUMBER_SETTING,
    [1, ';'],
    [1.5, '…', /[\w.[\]-]+(?: \w+){0,3}[ \t]*= *(?!true$|false$|[\d.]+$)(?:[^\s"'[{=]|$)/],
    [0, '…', /[\w.-]+[ \t]*=/],
    [0, '…', /(?<=^[ \t]+)\S+$/],
    [1, '[', /[^\]\n]+\]\n+[\w.-]+ ?=(?! ?["'[{])/],
  ],
};

export const sql: Language<'sql', 'application/sql'> = {
  ext: 'sql',
  mime: 'application/sql',
  name: 'SQL script',
  share: 0.15,
  marks: [
    BLOCK_COMMENT,
    SEMICOLON,
    ITEM,
    CLOSING,
    [1.5, '-', /-(?: |$)/],
    [
      6,
      'create alter drop',
      / (?:or replace |unique |temp\w* |materialized )?(?:table|index|view|function|procedure|schema|database|type|trigger|sequence|extension|user|role|policy) (?!of |to |for )/i,
    ],
    [6, 'insert delete', / (?:ignore )?(?:into|from) \S+(?:;|$| ?\(| values| select| where| set)/i],
    [5, 'update', / \S+\s+set /i],
    [3, 'SELECT GRANT REVOKE COMMENT DECLARE PRAGMA USE TRUNCATE WITH'],
    [2, 'select', /(?:$| .*(?:[,;*]| from \S+)$)/],
    [2, 'FROM WHERE VALUES ORDER GROUP JOIN LEFT INNER PRIMARY CONSTRAINT RETURNS ADD AND SET GO', /(?: |$)/],
    [2, 'from where', / [\w."{]+(?:;?$| [=<>(]| as | \w$| ref)/],
    [3, 'begin commit rollback', /(?: transaction)?;/i],
    [2, '…,', /\S+ +(?:varchar|bigint|integer|int|text|timestamp|uuid)\b/i],
    [4, '\\', /(?:echo|set|connect|c|i) /],
    [-6, 'RUN ENV WORKDIR CMD ENTRYPOINT'],
  ],
};

export const css: Language<'css', 'text/css'> = {
  ext: 'css',
  mime: 'text/css',
  name: 'CSS style sheet',
  share: 0.5,
  marks: [
    BLOCK_COMMENT,
    CLOSING,
    OPENING,
    ITEM,
    [6, '@', /(?:media|font-face|keyframes|charset|tailwind|layer|supports|apply|theme|import (?:url|["']))/],
    [3, '. # : * [', /[\w.:#*,>+~ ="'[\]-]*(?:\([^()\n]*\))? ?\{(?:$| ?[a-z-]+:)/],
    [3, 'html body a h1 h2 p div img table pre ul input button', /(?:[,.:][^{\n]*)? ?\{(?:$| ?[a-z-]+:)/],
    [1, '…;', /[a-z-]+ ?:/],
    [
      4,
      'color background margin padding font border display width height position text box overflow flex opacity',
      /[a-z-]*: ?(?!string|number|boolean)[^;\n]+;/,
    ],
    [4, '-', /-?[a-z][\w-]*: ?[^;\n]+;/],
    [4, '… . : * @', /[^{=\n]*\{ ?[a-z-]+: ?[^;{}\n]+(?:;[ a-z-]+:|\}[.#a-z])/],
    [-4, '$ @', /(?:[\w-]+ ?:|mixin|include|use )/],
    [0, '…}'],
    [-3, '& /', /(?:(?<=&)|\/)/],
  ],
};
