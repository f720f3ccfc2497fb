import type { Field } from '../../catalog';
import { isRecord } from '../../../common/records';

export interface Condition {
	/** From the node. */
	path: string;
	/** To begin a sentence. */
	label: string;
	leftValue?: unknown;
	rightValue?: unknown;
	operator?: unknown;
}

/** The conditions of a filter parameter, as in If, Filter and Switch; none for any other field. */
export function conditionsOf({ property, given, path }: Field): Condition[] {
	if (property.type !== 'filter' || !isRecord(given) || !Array.isArray(given.conditions)) return [];
	const where = path.includes('.') ? ` of ${path}` : '';
	return given.conditions.map((condition: unknown, index) => {
		const { leftValue, rightValue, operator }: Partial<Condition> = isRecord(condition)
			? condition
			: {};
		const label = `Condition ${index + 1}${where}`;
		return {
			path: `parameters.${path}.conditions[${index}]`,
			label,
			leftValue,
			rightValue,
			operator,
		};
	});
}
