// A misspelled rule would let anything through. This warns and does not throw, since programs may pass extra options.
const FOR_REQUESTS = ['fileType', 'fetch', 'allowUrl', 'ignoreStatus', 'signal', 'timeout'];
const FOR_BODIES = [
  ...FOR_REQUESTS,
  ...[
    'allow',
    'deny',
    'denyTraits',
    'maxPixels',
    'maxSize',
    'rule',
    'onMismatch',
    'onInconclusive',
    'filter',
    'onProgress',
  ],
];

const OPTIONS = {
  detectUrl: FOR_REQUESTS,
  openUrl: ['fetch', 'allowUrl', 'signal', 'timeout', 'maxSize'],
  download: [...FOR_BODIES, 'target'],
  downloadFile: [...FOR_BODIES, 'overwrite', 'keepName'],
};

const warned = new Set<string>();

/** Warns once for each ignored option. */
export function warnOfSpareOptions(call: keyof typeof OPTIONS, options: object | undefined): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined || OPTIONS[call].includes(name)) continue;
    const message = `${call} ignores the option ${JSON.stringify(name)}. It takes ${OPTIONS[call].join(', ')}.`;
    if (!warned.has(message)) process.emitWarning(message, {code: 'FILEPEEK_IGNORED_OPTION'});
    warned.add(message);
  }
}
