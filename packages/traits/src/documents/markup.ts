import {type Element, elementsOf, UNKNOWN_MARKUP} from '@filepeek/containers/internal';
import type {Probe} from '@filepeek/core';

/** Unknown markup may hide an element, so it rules out a "no". */
export function listElements(probe: Probe, xml: string): Element[] {
  const elements = [...elementsOf(probe, xml)];
  if (elements.includes(UNKNOWN_MARKUP)) probe.giveUp();
  return elements;
}
