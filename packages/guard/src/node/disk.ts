// Imported by the first `save`, so that a guard that only checks does not load Node's crypto, fs and stream modules.
export {placeUnderFreeName} from './free-name.js';
export {stageChunks} from './staged-file.js';
