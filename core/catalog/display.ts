import { NodeHelpers, type INodeProperties } from 'n8n-workflow';

/** A property's conditions, where they are all plain enough to be tested without n8n's helper. */
export type Conditions = { key: string; wanted: unknown[]; hasComparison: boolean }[];

export function plainConditionsOf({ displayOptions }: INodeProperties): Conditions | undefined {
	if (displayOptions?.hide) return undefined;
	const conditions: Conditions = [];
	for (const [key, wanted] of Object.entries(displayOptions?.show ?? {})) {
		if (!Array.isArray(wanted) || !/^(\w+|@version)$/.test(key)) return undefined;
		conditions.push({
			key,
			wanted,
			hasComparison: wanted.some((each) => typeof each === 'object'),
		});
	}
	return conditions;
}

/** What n8n's `displayParameter` would say; undefined where a value needs that helper after all. */
export function meets(
	conditions: Conditions,
	choices: Record<string, unknown>,
	version: number,
): boolean | undefined {
	// The hottest loop of a validation, where an iterator costs more than the test.
	for (let index = 0; index < conditions.length; index++) {
		const { key, wanted, hasComparison } = conditions[index];
		const value = key === '@version' ? version : choices[key];
		if (typeof value === 'object' || (typeof value === 'string' && value[0] === '='))
			return undefined;
		const isMet = hasComparison
			? NodeHelpers.checkConditions(wanted as string[], [value as string])
			: wanted.includes(value);
		if (!isMet) return false;
	}
	return true;
}
