export const EXAMPLES = 5;

/** How many rows something holds for, and the first few, numbered as the user sees them. */
export interface RowSet {
	count: number;
	examples: number[];
}

export function counted(count: number, one: string, many = `${one}s`): string {
	return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** "9, 15, 21", or "9, 15, 21, 30, 31 and 4 more". */
export function listed(items: readonly (string | number)[], count = items.length): string {
	const shown = items.slice(0, EXAMPLES);
	const rest = count - shown.length;
	return shown.join(', ') + (rest > 0 ? ` and ${rest.toLocaleString('en')} more` : '');
}

export function inRows({ count, examples }: RowSet): string {
	return `${count === 1 ? 'row' : 'rows'} ${listed(examples, count)}`;
}

export function quoted(text: string): string {
	const line = text.slice(0, 200).replace(/\s+/g, ' ');
	return `"${line.length > 60 ? `${line.slice(0, 57).trimEnd()}…` : line}"`;
}

export const quotedList = (texts: readonly string[]): string => listed(texts.map(quoted));
