// The output of diff (POSIX, "diff", STDOUT) and of version control systems. patch(1) skips any text in front of it.
import {isOnlyText, withoutPadding} from '@filepeek/containers/text';
import type {Probe, Task, View} from '@filepeek/core';
import {type LongText, leadingTextOf, readLongText} from './marked-text.js';
import {isPreamble} from './preamble.js';

/** Where the changes start: in the unified, the context or the normal form, or in one of git's that has no hunk. */
const CHANGES =
  /^(?:--- .*\n\+\+\+ .*\n\n?@@+ -\d|\*\*\* .*\n--- .*\n\*{15}|diff .*\n\d+(?:,\d+)?[acd]\d+(?:,\d+)?\n[<>]|diff --(?:git|cc|combined) .*\n(?:index|old|new|deleted|(?:dis)?similarity|rename|copy) |Index: .*\n={60,}\n)/m;

/** One of these is in any text that has changes. */
const TRACES = ['@@ -', '***************', 'diff ', 'Index: '];

/** A line that names the files, and then a hunk in the unified or the context form, or one of git's headers. */
const NAMED_FILES =
  /^(?=diff |Index: |--- |\*\*\* )(?:.*\r?\n){0,8}?(?:--- .*\r?\n(?:\+\+\+ .*\r?\n@@ -\d|\*{15})|diff --git .*\r?\n[a-z]+ )/;

/** A hunk with no names before it, as a normal diff of two files is. */
const BARE_HUNK =
  /^(?:\d+(?:,\d+)?(?:a\d+(?:,\d+)? *[\r\n]+>|[cd]\d+(?:,\d+)? *[\r\n]+<)\s|@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@.*[\r\n]+[ +-])/;

/** How git, Mercurial, Subversion, Bazaar and diff -r open their output. */
const TOOL_OPENING =
  /^(?:commit [\da-f]{7,64}\b|# HG changeset patch|changeset: +\d+:|-{72}\s+r\d+ \||=== \w+ (?:file|directory) '|Only in .*: |Common subdirectories: |diff -|Index: )/;

/** The first field of Debian's DEP-3. */
const FIELD_OPENING = /^(?:Description|Subject|Author|Origin|From): /;

/** A line of a hunk, or one that tools write between hunks. */
const PATCH_LINE =
  /^(?:$|[-+ \t!<>\\*@=#?]|\d+(?:,\d+)?[acd]\d|_{20}|(?:diff|index|old|new|deleted|(?:dis)?similarity|rename|copy|retrieving|commit|Only in|Binary files|Files|Common|Property changes|Cannot display:|cvs|svn:\S+) |[A-Z][\w -]{1,20}: )/;

/** Behind these stands a mail's signature or encoded data. */
const END_OF_HUNKS = /^(?:-- ?|GIT binary patch|_{20,})$/m;

/** Lines of hunks for each other one. Editors and mail programs wrap a few, and authors put notes between files. */
const LINES_PER_STRAY = 25;

/** A document or a program goes on after the hunk that it quotes. A patch has changes to its end. */
function runsToEnd(changes: string, isWhole: boolean): boolean {
  const end = changes.search(END_OF_HUNKS);
  const lines = (end < 0 ? withoutPadding(changes) : changes.slice(0, end)).trimEnd().split('\n');
  if (!isWhole) lines.pop();
  const strays = lines.filter(line => !PATCH_LINE.test(line));
  return (
    strays.length * LINES_PER_STRAY <= lines.length &&
    !strays.some(line => /^(?:```|~~~|"""|'''|EO[A-Z]+$)/.test(line)) &&
    (!isWhole || PATCH_LINE.test(lines[lines.length - 1] ?? ''))
  );
}

function isPatch({text, isWhole}: LongText): boolean {
  const start = text.search(CHANGES);
  if (start < 0) return false;
  if (TOOL_OPENING.test(text)) return true;
  return isPreamble(text.slice(0, start)) && runsToEnd(text.slice(start), isWhole);
}

export function* readOnToChanges(probe: Probe): Task<boolean> {
  return isPatch(yield* probe.once(readLongText));
}

export function opensWithChanges(text: string): boolean {
  return (NAMED_FILES.test(text) || BARE_HUNK.test(text)) && isOnlyText(text);
}

/** Reads beyond the head only if that has changes, or opens as a patch does. */
export function hasChangesBehindText(head: View, probe: Probe): Task<boolean> | boolean {
  const text = leadingTextOf(head, probe);
  if (text === '') return false;
  const isLikely =
    TOOL_OPENING.test(text) ||
    FIELD_OPENING.test(text) ||
    (TRACES.some(trace => text.includes(trace)) && CHANGES.test(text.replace(/\r\n?/g, '\n')));
  return isLikely && isOnlyText(text) && readOnToChanges(probe);
}
