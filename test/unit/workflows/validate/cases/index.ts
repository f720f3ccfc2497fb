import { advice } from './advice';
import { codeCases } from './code';
import { connections } from './connections';
import { expressions } from './expressions';
import { filters } from './filters';
import { parameters } from './parameters';
import { neighbours } from './neighbours';
import { references } from './references';
import { RUN_TIME } from './run-time';
import { specialFields } from './special-fields';
import { structure } from './structure';
import { security } from './security';
import type { Cases } from './types';

export const CASES: Cases = {
	...structure,
	...connections,
	...neighbours,
	...parameters,
	...specialFields,
	...filters,
	...expressions,
	...references,
	...codeCases,
	...RUN_TIME,
	...advice,
	...security,
};
