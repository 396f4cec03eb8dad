import type {Language, Mark} from '../language.js';
import {ANNOTATION, BARE_CONDITION, BRACES, CONDITION, MODIFIERS, NO_SEMICOLON, SEMICOLON} from './shared.js';

const CLASS: Mark = [2, MODIFIERS, / (?:[a-z]+ ){0,3}(?:class|interface|enum) [A-Z]/];
const MEMBER: Mark = [2, 'public private protected', / (?:[a-z]+ ){0,2}[\w.<>[\]?]+ \w+(?:\(|;| =)/];
const TYPED_VARIABLE: Mark = [1.5, 'var', / \w+: [A-Z[(]/];

export const c: Language<'c', 'text/x-c'> = {
  ext: 'c',
  mime: 'text/x-c',
  name: 'C source',
  share: 0.2,
  marks: [
    ...BRACES,
    SEMICOLON,
    CONDITION,
    [6, '#', / *include *[<"]/],
    [4, '#', /[ \t]*(?:define[ \t]+\w|ifn?def \w|undef \w|pragma once|if !?defined)/],
    [0.5, '#', / *(?:if|else|elif|endif)\b/],
    [4, 'typedef', / /],
    [2, 'static extern const unsigned', / (?:const|void|int|char|struct|inline|unsigned|long|"C"|\w+_t)\b/],
    [1.5, 'void int char double size_t', /(?: \**\w+[(;[]|$)/],
    [1.5, 'struct', / \w+ \*?\w/],
    [0, '…\\'],
    [-8, '@', /(?:interface|implementation|protocol|end|property)\b/],
    [-8, '#', /import /],
    [1.5, 'printf fprintf free memcpy memset', / ?\(.*;/],
  ],
};

export const cpp: Language<'cpp', 'text/x-c++'> = {
  ext: 'cpp',
  mime: 'text/x-c++',
  name: 'C++ source',
  extends: c,
  share: 0.2,
  marks: [
    [4, '#', / *include *(?:<[\w/]+>|[<"][\w/.-]+\.(?:hpp|hh|hxx))/],
    [5, 'using', / (?:namespace |\w+::|\w+ = \w+(?:::|<))/],
    [3, 'namespace', /(?: [a-z_][\w:]*)?\s*\{/],
    [2, 'namespace', / [\w:]+\s*\{/],
    [5, 'template', / ?</],
    [4, 'public private protected', /(?: slots)?:$/],
    [2, 'class', / (?:\w+;|(?:\w+ ){1,2}?(?:final )?: (?:public|private) )/],
    [2, 'virtual explicit constexpr auto friend', /[ &].*[;{]$/],
    [4, '…', /(?:[\w<>*&]+ [*&]?){0,3}(?:\w+<)?std::(?!\w+::)[a-z_]+(?:[< &]|$)/],
    [2, '…', /(?:(?!use |let |return )[\w<>*&]+ [*&]?){1,2}[A-Z]\w*::~?\w+\(/],
    [3, '…', /(\w+)::~?\1\(/],
    [2, '…; …{', /.*?(?:\bnullptr\b|_cast<|\bstd::[a-z_]+[(<]|\bcout ?<<|\bconst [\w:]+ ?&)/],
    [2, 'TEST TEST_F', /\(\w+, \w+\) \{/],
    [2, '…; …{', /(?!use )[^"\n]*\w::[A-Za-z]\w*[(<]/],
  ],
};

export const cs: Language<'cs', 'text/x-csharp'> = {
  ext: 'cs',
  mime: 'text/x-csharp',
  name: 'C# source',
  share: 0.25,
  marks: [
    ...BRACES,
    SEMICOLON,
    CONDITION,
    CLASS,
    MEMBER,
    [7, 'using global', / (?:using |static )?[A-Z][\w.]*;/],
    [5, 'namespace', / [A-Z]\w*(?:\.[\w.]+|;)/],
    [2, 'namespace', / [A-Z]\w*\n\{/],
    [3, '/', /\/\/ <(?:summary|param|inheritdoc)/],
    [4, '#', /(?:region|endregion|nullable)\b/],
    [2, '[', /(?:assembly: |[A-Z]\w+(?:\(.*\))?\]\n *(?:public|private|internal|\[))/],
    [5, MODIFIERS, / .*\{ (?:get|set|init)[; ]/],
    [2, MODIFIERS, / (?:static )?(?:partial|readonly [\w<>]+ \w|override|virtual|async Task|string|bool|void [A-Z])/],
    [3, 'foreach', / \(\w+ \w+ in /],
  ],
};

export const java: Language<'java', 'text/x-java'> = {
  ext: 'java',
  mime: 'text/x-java',
  name: 'Java source',
  share: 0.25,
  marks: [
    ...BRACES,
    SEMICOLON,
    CONDITION,
    CLASS,
    MEMBER,
    ANNOTATION,
    [6, 'package', / [a-z][\w.]*;/],
    [6, 'import', / (?:static )?[a-z]\w*\.[\w.*]+;/],
    [3, '@', /Override$/],
    [
      2,
      'public private protected',
      / (?:static )?(?:final|boolean|String|void [a-z]|class \w+ (?:extends|implements))/,
    ],
    [4, 'System', /\.(?:out|err)\./],
    [4, 'module requires exports', / (?:transitive )?[a-z]+\.[a-z.]+(?:;| \{| to)/],
  ],
};

export const kt: Language<'kt', 'text/x-kotlin'> = {
  ext: 'kt',
  mime: 'text/x-kotlin',
  name: 'Kotlin source',
  share: 0.2,
  marks: [
    ...BRACES,
    NO_SEMICOLON,
    CONDITION,
    CLASS,
    ANNOTATION,
    TYPED_VARIABLE,
    [5, 'package', / [a-z]\w*\.[\w.`]+$/],
    [4, 'import', / [a-z]\w*\.[\w.]*\.(?:[A-Z]\w*|\*)$/],
    [6, `fun suspend inline ${MODIFIERS}`, /(?: [a-z]+){0,3}(?<=\bfun) [\w<`][^(\n]*\(/],
    [3, `val const lateinit ${MODIFIERS}`, /(?: [a-z]+){0,2}(?<=\bval|lateinit var) \w+(?::| =| by )/],
    [4, 'data companion enum sealed', / (?:class \w+ ?\(|object\b)/],
    [-9, 'def case implicit trait', / (?:class|object|val|def|\w+(?:[([:]| =| extends))(?<!case \w+:)/],
  ],
};

export const swift: Language<'swift', 'text/x-swift'> = {
  ext: 'swift',
  mime: 'text/x-swift',
  name: 'Swift source',
  share: 0.2,
  marks: [
    ...BRACES,
    NO_SEMICOLON,
    BARE_CONDITION,
    CLASS,
    TYPED_VARIABLE,
    [4, 'import', / [A-Z]\w+$/],
    [4, 'import', / (?:Foundation|UIKit|SwiftUI|XCTest|Cocoa|AppKit|Combine|PackageDescription)$/],
    [5, '@', /(?:objc|testable|available|IB[A-Z]|State|Published|MainActor|discardableResult|main)/],
    [
      5,
      `mutating fileprivate ${MODIFIERS}`,
      / (?:[a-z]+ ){0,2}(?:func \w|let \w|init\(|extension |protocol |struct \w+:)/,
    ],
    [2, 'func', / \w+(?:<.*>)?\((?:(?:\w+ )?\w+: |\) (?:->|throws|async))/],
    [4, 'extension protocol struct', / [A-Z][\w.]*(?:: [A-Z].*|(?<!struct \w+)) \{/],
    [5, 'guard', / .*(?:let |else)/],
    [1, 'let', / \w+(?::| =).*[^;\n]$/],
    [1.5, 'case', / (?:\.\w|[a-z]\w*(?:$|\(| = ))/],
    [3, '/', /\/ (?:MARK:|swift-tools| \w+\.swift$)/],
  ],
};

export const go: Language<'go', 'text/x-go'> = {
  ext: 'go',
  mime: 'text/x-go',
  name: 'Go source',
  share: 0.1,
  marks: [
    ...BRACES,
    NO_SEMICOLON,
    BARE_CONDITION,
    [5, 'package', /(?<=^package) [a-z]\w*(?:$| \/\/)/],
    [6, '/', /\/(?:go:| \+build )/],
    [4, 'import', / (?:\($|"[\w./-]+"$)/],
    [4, 'func', /(?<=^func) (?:\((?:\w+ )?\*?\w+[^)\n]*\) )?\w+[([](?!(?:\w+ )?\w+: )/],
    [5, 'type', / \w+ (?:struct|interface|func) ?[{(]/],
    [3, 'const var', / \($/],
    [2, '…', /\w+(?:, \w+)* := /],
    [4, 'if', / err [!:]?= /],
  ],
};

export const rs: Language<'rs', 'text/x-rust'> = {
  ext: 'rs',
  mime: 'text/x-rust',
  name: 'Rust source',
  share: 0.2,
  marks: [
    ...BRACES,
    SEMICOLON,
    BARE_CONDITION,
    [6, 'use', / (?:[a-z_][a-z\d_]*)?::[\w{*]/],
    [6, '#', /!?\[[a-z_:]+[(\] ]/],
    [6, 'pub', /(?:\(\w+\))? (?:fn|struct|enum|mod|use|trait|const|type|static|async|unsafe|\w+:) /],
    [5, 'fn async unsafe', /(?: fn)?(?<=fn) \w+[(<]/],
    [5, 'impl', /(?:<| [\w:]+(?:<| for | \{))/],
    [5, 'mod extern', / (?:crate )?\w+(?:;| \{)/],
    [4, 'let', / (?:mut |\w+ = \w+::)/],
    [1, 'let', / \w+(?::| =).*;$/],
    [3, '/', /\/!/],
    [3, '…', /[a-z_]+! ?(?:[({[]|\w+ \{)/],
  ],
};
