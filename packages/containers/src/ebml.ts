export {EBML_MAGIC, type EbmlElement, findEbmlElement, readEbmlDocType} from './ebml/elements.js';
