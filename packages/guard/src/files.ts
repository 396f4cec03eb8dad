// For Node. The one way in which `save` and `downloadFile` put a file on disk.
export {type StagedFile, type StageOptions, stageFile} from './node/staged-file.js';
