import {defineFormat, type View} from '@filepeek/core';

export const wasm = defineFormat({
  ext: 'wasm',
  mime: 'application/wasm',
  name: 'WebAssembly module',
  kind: 'executable',
  active: true,
  magic: '\0asm',
  check: head => head.has(5, '\0') || head.lacks(6),
});

export const dex = defineFormat({
  ext: 'dex',
  mime: 'application/vnd.android.dex',
  name: 'Dalvik executable',
  kind: 'executable',
  active: true,
  magic: 'dex\n0',
  check: head => /^\d\d\0/.test(head.text(5, 3)),
});

/** The magic number counts up with each release. The header grew in 3.3 and 3.7, and a marshalled code object follows. */
function isPythonBytecode(head: View): boolean {
  const release = head.u16(0, true);
  const isPython2 = release > 62_000 && release < 62_300;
  if (!isPython2 && !(release >= 3000 && release < 4000)) return false;
  const start = isPython2 || release < 3210 ? 8 : release < 3392 ? 12 : 16;
  return (head.u8(start) & 127) === 0x63 && head.u32(start + 1, true) === 0;
}

export const pyc = defineFormat({
  ext: 'pyc',
  mime: 'application/x-python-code',
  name: 'Python bytecode',
  kind: 'executable',
  aliases: ['pyo', 'application/x-bytecode.python'],
  active: true,
  magic: {offset: 2, bytes: '\r\n'},
  check: isPythonBytecode,
});

export const llvmBitcode = defineFormat({
  ext: 'bc',
  mime: 'application/x-llvm-bitcode',
  name: 'LLVM bitcode',
  kind: 'executable',
  magic: ['BC\xc0\xde', '\xde\xc0\x17\v'],
});

export const mo = defineFormat({
  ext: 'mo',
  mime: 'application/x-gettext-translation',
  name: 'Gettext translations',
  kind: 'data',
  aliases: ['gmo'],
  magic: ['\xde\x12\x04\x95', '\x95\x04\x12\xde'],
});

/** The version is 4.0 to 5.5, in hexadecimal. */
export const lua = defineFormat({
  ext: 'luac',
  mime: 'application/x-lua-bytecode',
  name: 'Lua bytecode',
  kind: 'executable',
  aliases: ['lua'],
  active: true,
  magic: {bytes: '\x1bLua@', mask: '\xff\xff\xff\xff\xe8'},
});

export const luaJit = defineFormat({
  id: 'luajit',
  ext: 'luac',
  mime: 'application/x-luajit-bytecode',
  name: 'LuaJIT bytecode',
  kind: 'executable',
  aliases: ['lua', 'ljbc'],
  active: true,
  magic: ['\x1bLJ\x01', '\x1bLJ\x02'],
  check: head => head.u8(4) < 32,
});
