// The build copies this file as it is, since a bundler of declarations would drop the reference and the attribute.
/// <reference path="./without-node-types.d.cts" />
export type {IFileInfo, ITokenizer} from 'strtok3/core' with {'resolution-mode': 'import'};
