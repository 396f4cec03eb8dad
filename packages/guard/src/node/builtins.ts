// Loaded at the first call, since a guard that only checks would spend a tenth of its start-up on these modules.
import {loadBuiltin} from '@filepeek/core/internal';

export const randomUUID = (): string => loadBuiltin<typeof import('node:crypto')>('node:crypto').randomUUID();

export const fs = (): typeof import('node:fs') => loadBuiltin('node:fs');

export const streams = (): typeof import('node:stream/promises') => loadBuiltin('node:stream/promises');
