// The one set of rules, for the page and the server.
import type {GuardOptions, MaxSize} from 'filepeek/guard';

export const MAX_BYTES = 20e6;
export const MIN_WIDTH = 600;

export const rules = {
  allow: ['jpg', 'png', 'pdf'],
  maxSize: {'image/*': 5e6, pdf: MAX_BYTES},
  denyTraits: ['needsPassword'],
  rule: type => type.kind !== 'image' || (type.traits?.width ?? 0) >= MIN_WIDTH,
} satisfies GuardOptions<MaxSize>;
