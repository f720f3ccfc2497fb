import { advice } from './advice';
import { codeCases } from './code';
import { connections } from './connections';
import { expressions } from './expressions';
import { filters } from './filters';
import { parameters } from './parameters';
import { structure } from './structure';
import type { Cases } from './types';

export const CASES: Cases = { ...structure, ...connections, ...parameters, ...filters, ...expressions, ...codeCases, ...advice };
