export interface FunctionSpec {
	/** The parameters' names. One that ends in "?" is optional, and one in "..." may repeat. */
	parameters: readonly string[];
	gives: string;
}

const spec = (parameters: string, gives: string): FunctionSpec => ({
	parameters: parameters.split(' ').filter(Boolean),
	gives,
});

/** Each makes one figure of many rows, and skips blanks. */
export const AGGREGATES = {
	Sum: spec('value', 'The total; 0 over no rows'),
	SumIf: spec('value condition', 'The total over the rows that meet the condition'),
	SumOnce: spec(
		'value key condition?',
		"The total with one value for each key, as an order's total among its lines",
	),
	Average: spec('value', 'The mean'),
	AverageIf: spec('value condition', 'The mean over the rows that meet the condition'),
	Median: spec('value', 'The middle value'),
	Percentile: spec('value fraction', 'The value that a fraction from 0 to 1 of the rows lie below'),
	Min: spec('value', 'The least number, or the earliest date'),
	Max: spec('value', 'The greatest number, or the latest date'),
	Count: spec('value?', 'The rows, or those in which the value is not blank'),
	CountIf: spec('condition', 'The rows that meet the condition'),
	Distinct: spec('value', 'How many different values there are'),
	DistinctIf: spec('value condition', 'The same, among the rows that meet the condition'),
	Share: spec(
		'condition among?',
		'The fraction of the rows, or of those that meet `among`, that meet the condition',
	),
	First: spec('value key?', "The total on the first date; with a key, of each key's first value"),
	Latest: spec('value key?', "The total on the last date; with a key, of each key's last value"),
};

/** Each works on one row's values, or outside aggregates on figures. */
export const SCALARS = {
	If: spec('condition then else?', 'One value or the other; blank where there is no `else`'),
	Coalesce: spec('value other...', 'The first that is not blank'),
	Abs: spec('number', 'The number without its sign'),
	Between: spec('from to', 'The time from one date to another; blank if the second comes first'),
	Today: spec('', 'The day on which the dashboard is made'),
	IsBlank: spec('value', 'Whether there is no value'),
	In: spec('value option...', 'Whether the value is one of the options'),
	Exact: spec('value option...', 'The same, in the very same letter case'),
	Contains: spec('text part...', 'Whether the text holds one of the parts'),
	StartsWith: spec('text start...', 'Whether the text starts in one of these ways'),
	EndsWith: spec('text end...', 'Whether the text ends in one of these ways'),
};

export type AggregateName = keyof typeof AGGREGATES;
export type FunctionName = AggregateName | keyof typeof SCALARS;

export const FUNCTIONS: Record<FunctionName, FunctionSpec> = { ...AGGREGATES, ...SCALARS };

/** What spreadsheets, SQL and Metabase call the same functions. */
const OTHER_NAMES: Record<string, FunctionName> = {
	avg: 'Average',
	mean: 'Average',
	countdistinct: 'Distinct',
	distinctcount: 'Distinct',
	last: 'Latest',
	isnull: 'IsBlank',
	isempty: 'IsBlank',
	ifnull: 'Coalesce',
};

const BY_LOWER_CASE = new Map([
	...Object.entries(OTHER_NAMES),
	...Object.keys(FUNCTIONS).map((name) => [name.toLowerCase(), name as FunctionName] as const),
]);

export function functionNamed(word: string): FunctionName | undefined {
	return BY_LOWER_CASE.get(word.toLowerCase().replace(/_/g, ''));
}

export function isAggregateName(name: string): name is AggregateName {
	return Object.hasOwn(AGGREGATES, name);
}

/** "SumOnce(value, key, condition?)" */
export function signatureOf(name: FunctionName): string {
	return `${name}(${FUNCTIONS[name].parameters.join(', ')})`;
}

export function takes(name: FunctionName, count: number): boolean {
	const { parameters } = FUNCTIONS[name];
	const required = parameters.filter((each) => !each.endsWith('?')).length;
	return count >= required && (count <= parameters.length || /\.$/.test(parameters.at(-1) ?? ''));
}
