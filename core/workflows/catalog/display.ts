import { NodeHelpers, type IDisplayOptions, type INodeProperties } from 'n8n-workflow';

import { isExpression } from '../../common/expression';
import { isRecord } from '../../common/records';

/** One entry of a property's `show` or `hide`. */
export interface Condition {
	name: string;
	/** Where the value is: beside the property, at the top level, or the node's version. */
	place: 'beside' | 'root' | 'version';
	listed: unknown[];
	/** For a list with comparisons, such as `gte`: what n8n said of each version so far. */
	compared: Map<unknown, boolean> | undefined;
	hides: boolean;
}

const PLAIN_KEY = /^(?:\/?\w+|@version)$/;

/** A property's conditions, where they are all plain enough to be tested without n8n's helper. */
export function plainConditionsOf({ displayOptions }: INodeProperties): Condition[] | undefined {
	const conditions: Condition[] = [];
	if (!displayOptions) return conditions;
	const isPlain =
		add(conditions, displayOptions.show, false) && add(conditions, displayOptions.hide, true);
	return isPlain ? conditions : undefined;
}

function add(conditions: Condition[], lists: IDisplayOptions['hide'], hides: boolean): boolean {
	for (const key in lists) {
		const listed = lists[key];
		if (!Array.isArray(listed) || !PLAIN_KEY.test(key)) return false;
		const place = key === '@version' ? 'version' : key[0] === '/' ? 'root' : 'beside';
		const name = place === 'root' ? key.slice(1) : key;
		const compared = listed.some(isComparison) ? new Map() : undefined;
		conditions.push({ name, place, listed, compared, hides });
	}
	return true;
}

const isComparison = (listed: unknown): boolean => typeof listed === 'object';

/** What n8n's `displayParameter` would say; undefined where a value needs that helper after all. */
export function meets(
	conditions: Condition[],
	choices: Record<string, unknown>,
	root: Record<string, unknown>,
	version: number,
): boolean | undefined {
	// The hottest loop of a validation, where an iterator costs more than the test.
	for (let index = 0; index < conditions.length; index++) {
		const condition = conditions[index];
		const { name, place, hides } = condition;
		let value = place === 'version' ? version : (place === 'root' ? root : choices)[name];
		if (typeof value === 'object') {
			if (isRecord(value) && value.__rl) value = value.value;
			if (typeof value === 'object') return undefined;
		}
		// What hangs on an expression is shown, whatever the later conditions say.
		if (!hides && isExpression(value)) return true;
		const isListed = condition.compared
			? compare(condition, value)
			: condition.listed.includes(value);
		if (isListed === hides) return false;
	}
	return true;
}

function compare({ place, listed, compared }: Condition, value: unknown): boolean {
	const result =
		compared?.get(value) ?? NodeHelpers.checkConditions(listed as string[], [value as string]);
	if (place === 'version') compared?.set(value, result);
	return result;
}
