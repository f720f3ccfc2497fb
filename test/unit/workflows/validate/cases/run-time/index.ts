import type { Cases } from '../types';
import { files } from './files';
import { loops } from './loops';
import { readCases } from './reads';
import { settings } from './settings';
import { texts } from './texts';

/** Each valid example here that needs no outside service also runs to its end in real n8n. */
export const RUN_TIME: Cases = { ...loops, ...readCases, ...files, ...texts, ...settings };
