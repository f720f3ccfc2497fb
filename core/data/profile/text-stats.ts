import type { TextColumn } from '../table/types';

/** Up to this many different values are all looked at; of more, an even spread of this many. */
export const INSPECTED_VALUES = 2000;

export interface TextStats {
	count: number;
	distinct: number;
	/** The values that were looked at, most rows first. */
	values: { value: string; rows: number }[];
}

export function textStats({ codes, labels }: TextColumn): TextStats {
	const rows = new Int32Array(labels.size);
	let count = 0;
	let distinct = 0;
	for (let row = 0; row < codes.length; row++) {
		const code = codes[row];
		if (code < 0) continue;
		count++;
		if (rows[code]++ === 0) distinct++;
	}

	const values: TextStats['values'] = [];
	const stride = distinct > INSPECTED_VALUES ? Math.ceil(labels.size / INSPECTED_VALUES) : 1;
	for (let code = 0; code < labels.size; code += stride) {
		if (rows[code] > 0) values.push({ value: labels.get(code), rows: rows[code] });
	}
	values.sort((a, b) => b.rows - a.rows || (a.value < b.value ? -1 : 1));
	return { count, distinct, values };
}
