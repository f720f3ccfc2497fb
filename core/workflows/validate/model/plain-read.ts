// Most expressions only read a field, as in `$('Fetch').item.json["first name"]`. Taking those
// apart here spares the parser three calls in four; a test holds the two to the same result.
import type { Step, Use } from './types';

const START = /\s*(\$\w*)/y;
const STEP =
	/\.([A-Za-z_]\w*)|([[(])(?:'([^'\\\n\r]*)'|"([^"\\\n\r]*)")([\])])|(\(\))|\[(?:0|[1-9]\d*)\]/y;

/** The one use that is the whole expression; undefined for anything else. */
export function plainRead(source: string): Use | undefined {
	START.lastIndex = 0;
	const name = START.exec(source)?.[1];
	if (!name) return undefined;

	const steps: Step[] = [];
	const end = source.trimEnd().length;
	for (STEP.lastIndex = START.lastIndex; STEP.lastIndex < end;) {
		const match = STEP.exec(source);
		const step = match && toStep(match);
		if (!step) return undefined;
		steps.push(step);
	}
	return {
		name,
		steps,
		start: START.lastIndex - name.length,
		guard: 'none',
		hasFallback: false,
		picked: undefined,
	};
}

function toStep(match: RegExpExecArray): Step | undefined {
	const value = match[3] ?? match[4];
	const brackets = match[2] ? match[2] + match[5] : match[6];
	if (brackets === undefined || brackets === '[]')
		return { key: match[1] ?? value, args: undefined, optional: false };
	if (brackets !== '()') return undefined;
	return {
		key: undefined,
		args: value === undefined ? [] : [{ type: 'Literal', value }],
		optional: false,
	};
}
