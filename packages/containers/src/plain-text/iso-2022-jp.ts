/** The escape into JIS X 0208, and a character of it (RFC 1468). All else in such text is ASCII too. */
export const ISO_2022_JP: RegExp = /\x1b\$[@B][!-~]{2}/;
