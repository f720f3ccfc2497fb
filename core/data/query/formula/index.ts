export { parseFormula } from './parse';
export { bracketed, printFormula } from './print';
export {
	allOf,
	call,
	isAggregate,
	literal,
	mapFormula,
	partsOf,
	reference,
	referencesOf,
} from './tree';
export type { Call, Formula, Literal, Reference } from './types';
