import {textMagic, textMatches} from '@filepeek/containers/text';
import {defineFormat} from '@filepeek/core';
import {blockBehindText} from '../encoded-block.js';
import {textOnlyMatches} from '../marked-text.js';
import {PEM_ALIASES} from '../pem.js';
import {pem} from './records.js';

/** A mode and a name, then lines that start with their own length. */
export const uuencoded = defineFormat({
  ext: 'uue',
  mime: 'text/x-uuencode',
  name: 'Uuencoded file',
  kind: 'text',
  aliases: ['txt', 'uu'],
  magic: textMagic('b'),
  check: textOnlyMatches(
    /^begin(?:(?:-encoded)? +[0-7]{1,6} .+[\r\n]+[ -M`][ -`]*|-base64(?:-encoded)? +[0-7]{1,6} .+[\r\n]+[\w+/=]+)[\r\n]/,
  ),
  fallback: blockBehindText({
    trace: 'begin',
    start:
      /^begin(?: +[0-7]{1,6} .+[\r\n]+(?:M[ -`]{60}.?|[!-M][ -`]{2,61}[\r\n]+(?:[ `][\r\n]+)?end)|-base64 [0-7]{1,6} .+[\r\n]+[\w+/=]{4,})$/m,
    end: /^(?:end|====)$/m,
  }),
});

export const binHex = defineFormat({
  ext: 'hqx',
  mime: 'application/mac-binhex40',
  name: 'BinHex file',
  kind: 'archive',
  aliases: ['txt'],
  magic: textMagic('('),
  check: textOnlyMatches(
    /^\(This file (?:must be converted|.{0,40}BinHex).*[\r\n]\s*:|^\(This file must be converted.*[ \t]:/,
  ),
  fallback: blockBehindText({
    trace: '(This file',
    start: /^\(This file must be converted.*[\r\n]\s*:[!-r]{20}/m,
    end: /:$/m,
  }),
});

export const pgpSigned = defineFormat({
  id: 'pgp-signed',
  ext: 'asc',
  mime: 'text/pgp',
  name: 'PGP signed message',
  kind: 'text',
  aliases: ['txt'],
  magic: textMagic('-'),
  check: textOnlyMatches(/^-----BEGIN PGP SIGNED MESSAGE----- *[\r\n]/),
});

export const ansibleVault = defineFormat({
  ext: 'vault',
  mime: 'text/x-ansible-vault',
  name: 'Ansible vault',
  kind: 'text',
  aliases: ['txt'],
  magic: textMagic('$'),
  check: textOnlyMatches(/^\$ANSIBLE_VAULT;\d\.\d;AES/),
});

export const ageArmored = defineFormat({
  id: 'age-armored',
  ext: 'age',
  mime: 'application/x-age-encryption',
  name: 'Armoured age-encrypted file',
  kind: 'text',
  aliases: ['txt', 'application/vnd.age'],
  parent: pem,
  variety: true,
  check: textOnlyMatches(/^-----BEGIN AGE ENCRYPTED FILE/),
});

const PEM_AS_TEXT = PEM_ALIASES.concat('txt');

export const pemParameters = defineFormat({
  id: 'pem-parameters',
  ext: 'pem',
  mime: 'application/x-pem-file',
  name: 'PEM parameters',
  kind: 'text',
  aliases: PEM_AS_TEXT,
  parent: pem,
  variety: true,
  check: textOnlyMatches(/^-----BEGIN [\w. ]+ PARAMETERS-----/),
});

export const pemAnnotated = defineFormat({
  id: 'pem-annotated',
  ext: 'pem',
  mime: 'application/x-pem-file',
  name: 'PEM behind other text',
  kind: 'text',
  aliases: PEM_AS_TEXT,
  parent: pem,
  variety: true,
  check: textOnlyMatches(/^(?!-----BEGIN )/i),
});

export const sshPrivateKey = defineFormat({
  id: 'ssh-private-key',
  ext: 'pem',
  mime: 'application/x-openssh-key',
  name: 'OpenSSH private key',
  kind: 'text',
  aliases: ['key', 'application/x-pem-file'],
  parent: pem,
  variety: true,
  check: textMatches(/^-----BEGIN OPENSSH PRIVATE KEY/),
});

/** The key starts with the length of its type's name, which is `AAAA` in Base64. The other form is RFC 4716's. */
export const sshPublicKey = defineFormat({
  id: 'ssh-public-key',
  ext: 'pub',
  mime: 'text/x-ssh-public-key',
  name: 'SSH public key',
  kind: 'text',
  aliases: ['txt'],
  magic: textMagic('se-'),
  check: textOnlyMatches(/^(?:(?:ssh|ecdsa|sk)-[\w@.-]+ AAAA[\w+/]{16}|---- BEGIN SSH2 PUBLIC KEY ----)/),
});
