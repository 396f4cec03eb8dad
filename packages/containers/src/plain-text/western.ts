// Whether text reads as Western European in windows-1252. The patterns have a character for each byte.

/** What other encodings look like, and Western text never does. */
const FOREIGN = [
  // Bytes that windows-1252 leaves undefined, and words in other scripts.
  /[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{4}|(?<![a-z])[\xc0-\xff]{3}(?![a-z])/i,
  // UTF-8 with a broken character.
  /\xc3[\xa1-\xaa]/,
  // Signs in a word, where Central European code pages have letters: "Pawe³". Cubic metres are Western.
  /[a-z\xc0-\xff][¡£¥¦¬¯±³¶¹¼¾¿][a-z\xc0-\xff]|[a-z]{2}(?:[¹¶¾¿]|(?<!m|ft)³)|[£¥¦¯³¹¶][a-z\xc0-\xff]{2}/i,
];

/** Accents where no Western language puts them, as in "pøíli" for Czech "příli". \x9c is œ. */
const MISSPELT =
  /è[aeijkouáí]|[ae]è|iê(?!n)|æ[aiu]|iæ(?![a-z])|[ìù][a-z]|õ(?!e)|ç[b-np-tv-z]|[âî](?![a-z\xc0-\xff])|(?<![do])û(?![clmnrst])|ø[áéíì]|[\x8c\x9c](?![distu])|[\x8a\x8e\x9a\x9e][\xc0-\xff]/gi;

/** A long list of names may have a few from elsewhere. */
const ACCENTS_PER_MISSPELLING = 32;

/** Only Icelandic and Faroese have ð, þ and ý. Turkish, Baltic and Czech letters have the same bytes. */
function misusesIcelandic(text: string): boolean {
  return /[ðþý]/i.test(text) && !(/[ðþ]/i.test(text) && /[áíóú]/i.test(text) && !/[àâçèêëìîûü]/i.test(text));
}

export function isWestern(text: string): boolean {
  if (FOREIGN.some(pattern => pattern.test(text)) || misusesIcelandic(text)) return false;
  return (text.match(MISSPELT)?.length ?? 0) * ACCENTS_PER_MISSPELLING <= text.replace(/[\0-\x7f]+/g, '').length;
}
