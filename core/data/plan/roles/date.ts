import { type Field, isTimeAxis, rankBy } from '../fields';

function dateScore(field: Field): number {
	const { header } = field;
	const adjustments: [boolean, number][] = [
		[field.semantic === 'date', 40],
		[field.derived_from !== undefined, 15],
		[header.isOnly('date', 'year', 'month', 'week', 'day', 'clock'), 14],
		[header.has('began'), 10],
		[header.has('trade'), 3],
		[header.has('later'), -22],
		[field.cardinality === 1, -45],
		[field.null_pct > 5, -field.null_pct / 2],
	];
	return adjustments.reduce((score, [applies, points]) => (applies ? score + points : score), 0);
}

/** Months with no year, or years such as "2019-20": an axis, though they are not dates. */
export function isUndatedPeriod({
	derived_from: sources,
	order,
	header,
	semantic,
}: Field): boolean {
	if (sources) return order !== undefined;
	const isPeriod = header.isOnly('year', 'quarter', 'month', 'week', 'date');
	return isPeriod && (order !== undefined || semantic === 'date_part');
}

/** When the rows happened. A date of birth is no axis for a business, nor one that few rows have. */
export function chooseDate(usable: Field[]): Field | undefined {
	const axes = usable.filter(
		(field) =>
			isTimeAxis(field) &&
			!field.header.has('birth') &&
			field.null_pct < 80 &&
			(field.semantic === 'date' || field.cardinality > 1),
	);
	return rankBy(axes, dateScore)[0];
}
