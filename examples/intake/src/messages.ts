import type {ExplainedRefusal, RefusalMessages, RefusalReason} from 'filepeek/guard';
import {MIN_WIDTH} from './rules.js';

const ALLOWED = 'Erlaubt sind JPG, PNG und PDF.';
const megabytes = (bytes: number): string => `${(bytes / 1e6).toLocaleString('de')} MB`;

const messages: RefusalMessages = {
  format: () => `Dieses Dateiformat nehmen wir nicht an. ${ALLOWED}`,
  text: () => `Das ist eine Textdatei. ${ALLOWED}`,
  unknown: () => `Dieses Dateiformat nehmen wir nicht an. ${ALLOWED}`,
  empty: () => 'Die Datei ist leer.',
  name: ({actual}) => `Die Endung .${actual} passt nicht zum Inhalt der Datei.`,
  mime: ({actual}) => `Der Typ ${actual} passt nicht zum Inhalt der Datei.`,
  size: ({limit}) => `Die Datei ist größer als ${megabytes(limit)}.`,
  pixels: ({limit}) => `Das Bild hat mehr als ${limit.toLocaleString('de')} Pixel.`,
  trait: () => 'Die Datei ist mit einem Passwort geschützt.',
  unreadable: () => 'Die Datei ist beschädigt.',
  truncated: () => 'Die Datei ist unvollständig.',
  unsettled: () => 'Die Datei ließ sich nicht prüfen.',
  rule: () => `Das Bild muss mindestens ${MIN_WIDTH} Pixel breit sein.`,
};

export const inGerman = <Reason extends RefusalReason>(refusal: ExplainedRefusal<Reason>): string =>
  messages[refusal.reason](refusal);
