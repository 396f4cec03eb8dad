import {readXmlRoot} from '@filepeek/containers/xml';
import type {FileTypeResult, Probe, Task, View} from '@filepeek/core';
import {flatDocumentHasMacros} from './inline-basic.js';

const OFFICE_NAMESPACE = /:opendocument:xmlns:office:|openoffice\.org\/2000\/office$/;
/** Word and PowerPoint can save a whole package, with its project, as one XML file. */
const PACKAGE_NAMESPACE = /\/xmlPackage$/i;

/** XML of no known document format lacks this trait, unless it may be a document or does hold macros. */
export function* otherXmlHasMacros(head: View, probe: Probe, type: FileTypeResult): Task<true | null | undefined> {
  if (type.id !== 'xml') return undefined;
  const root = yield* probe.once(readXmlRoot);
  const namespace = root?.namespace ?? '';
  if (type.incomplete || PACKAGE_NAMESPACE.test(namespace)) return null;
  const mayBeDocument = OFFICE_NAMESPACE.test(namespace) && /^document/.test(root?.name ?? '');
  const found = mayBeDocument && (yield* flatDocumentHasMacros(head, probe));
  return found === false ? undefined : found;
}
