/** What a source says a cell is. Dates are held as milliseconds; clock times and durations as seconds. */
export interface CellStyle {
	type: 'text' | 'number' | 'percent' | 'date' | 'clock' | 'duration';
	currency?: string;
}

export const TEXT_TAG = 0;
export const NUMBER_TAG = 1;
const MOST_STYLES = 256;

/** The styles of one grid, by the one-byte tag that its cells carry. */
export class Styles {
	readonly byTag: CellStyle[] = [{ type: 'text' }, { type: 'number' }];

	tagOf(style: CellStyle): number {
		const known = this.byTag.findIndex(
			({ type, currency }) => type === style.type && currency === style.currency,
		);
		if (known >= 0) return known;
		return this.byTag.length < MOST_STYLES ? this.byTag.push(style) - 1 : NUMBER_TAG;
	}
}
