export type {ExplainedRefusal, MaxSize, Refusal, RefusalDetails, RefusalReason} from '@filepeek/guard';
export {GuardError, type RefusalCode, type Rules} from '@filepeek/guard';
export {detectUrl} from './detect-url.js';
export {type Download, download} from './download.js';
export {downloadFile} from './download-file.js';
export {DownloadError, type DownloadErrorCode} from './errors.js';
export {type OpenUrlOptions, openUrl} from './open-url.js';
export type * from './types.js';
