import type {Language, Mark} from '../language.js';
import {CLOSING, CONDITION, HASH_COMMENT, OPENING, PARAGRAPH, SENTENCE} from './shared.js';

const ECHO: Mark = [1, 'echo cd mkdir exit', /(?: |$)/];

export const sh: Language<'sh', 'text/x-shellscript'> = {
  id: 'sh-source',
  ext: 'sh',
  mime: 'text/x-shellscript',
  name: 'Shell source',
  share: 0.25,
  marks: [
    SENTENCE,
    PARAGRAPH,
    HASH_COMMENT,
    CLOSING,
    ECHO,
    [6, '#', /(?: shellcheck | ?!.*\b(?:ba|z)?sh\b)/],
    [5, 'if elif while', / (?:! )?(?:\[\[? |test )/],
    [4, 'fi esac done then', /(?:$| [<|;])/],
    [4, '…n …o', /.*; ?(?:then|do)$/],
    [4, 'case', / \S+ in$/],
    [4, 'export local readonly declare', / (?:-\w+ )?\w+=/],
    [4, 'set', / [-+][euxo]/],
    [3, '…', /[\w-]+ ?\(\)(?: ?\{|\n\{)/],
    [1.5, '…', /\w+=(?:"?\$[({\w]|`)/],
    [0.5, '…', /\w+=/],
    [2, 'source . alias unset eval exec trap complete', / [-"$~./]/],
    [2, 'echo printf', / [-"'$]/],
    [
      2,
      'sudo rm cp mv chmod curl wget tar grep sed cat ln python python3 docker git make',
      / (?:-|[^\n$]*\$|\S+ -|\S+\.py)/,
    ],
    [2, '[', /\[? [-"$!]/],
    [0.5, '…\\'],
    [0, 'else do ; -'],
    // Make's rules have shell commands below them.
    [-9, '…', /^[\w./-]+:(?: .*)?\n\t/],
  ],
};

export const bat: Language<'bat', 'application/x-bat'> = {
  ext: 'bat',
  mime: 'application/x-bat',
  name: 'Windows batch file',
  share: 0.2,
  marks: [
    ECHO,
    CLOSING,
    [9, '@', /(?<=^@) ?(?:echo|rem|setlocal|if|set|call)\b(?!.*[${])/i],
    [3, 'rem', /(?: |$)/i],
    [2, ':', /(?:: |\w+$)/],
    [5, 'setlocal endlocal pause popd', /(?:$| enable)/i],
    [4, 'set', / (?:\/[ap] |"?\w+=)/i],
    [5, 'if', / (?:\/i )?(?:not )?(?:exist |defined |errorlevel |"?%)/i],
    [3, 'goto call', / (?::\w|\w+$|\S+\.(?:bat|cmd))/i],
    [5, 'exit for cd del rmdir', / (?:\/[a-z] |\/b$|%%)/i],
    [3, '… " %', /[^%\n]*%(?:~\w|\*|[A-Z_]{3,}%)/],
    [2, 'call start timeout cls title chcp', /(?: \S+(?: \S+){0,3})?$/i],
    [4, 'echo', /(?:\.$| off$)/i],
  ],
};

export const ps1: Language<'ps1', 'application/x-powershell'> = {
  ext: 'ps1',
  mime: 'application/x-powershell',
  name: 'PowerShell script',
  share: 0.25,
  marks: [
    SENTENCE,
    HASH_COMMENT,
    CLOSING,
    OPENING,
    CONDITION,
    [6, '<', /#/, '#>'],
    [6, '#', /requires -/i],
    [4, 'param', /\s*\((?:$|\s*[[$])/i],
    [6, '[', /(?:CmdletBinding|Parameter|Validate\w+)\(/i],
    [4, '[', /[\w.[\]]+\](?: ?\$|::)/],
    [5, 'function', / (?:\w+:)?[A-Z]\w+-[A-Z]/i],
    [5, 'Write Get Set New Import Export Remove Add Invoke Start Stop Test Copy Push Install', /-[A-Z]\w+(?![\w-]*:)/],
    [
      5,
      '$',
      /(?:env:|script:|global:|ErrorActionPreference|\w+ *= *(?:\(?[A-Z][a-z]+-[A-Z]|@[({]|\$(?:true|false|null)|\[[\w.]+\]))/,
    ],
    [1.5, '$', /[\w.]+ *\+?=.*[^;\n]$/],
    [4, 'if elseif while', / ?\(.*(?:-(?:eq|ne|not|gt|lt|match|like|and|or) |Test-Path)/i],
    [4, 'foreach', / ?\(\$\w+ in /i],
    PARAGRAPH,
    [3, "…'", /.*[ (]@'$/, "\n'@"],
    [3, '…"', /.*[ (]@"$/, '\n"@'],
  ],
};

export const vbs: Language<'vbs', 'text/vbscript'> = {
  ext: 'vbs',
  mime: 'text/vbscript',
  name: 'VBScript',
  share: 0.25,
  marks: [
    [1, "'", /(?:[ *=-]|$)[^'\n]*$/],
    [7, 'option on', / (?:explicit|error (?:resume|goto))/i],
    [4, 'dim redim', / \w+(?:$|[,(]| ?:)/i],
    [6, 'set', / \w+ *= *(?:(?:WScript\.)?(?:Create|Get)Object|Nothing|New |\w+\.\w+\()/i],
    [6, 'WScript Wscript wscript MsgBox msgbox', /[. (]/],
    [3, 'End', / (?:If|Sub|Function|Select|Class|With)$/i],
    [3, 'If ElseIf', / .* Then\b/],
    [2, 'Sub Function', / \w+ ?(?:\(.*\))?$/],
    [2, 'For Const Call', / (?:Each |\w+ = |\w+\()/],
    [0.5, 'Next Loop Wend Else', /$/],
    [0, '…', /[\w.]+ = /],
    [-6, 'Imports Dim Public Private', /(?: System|.* As [A-Z])/],
  ],
};
