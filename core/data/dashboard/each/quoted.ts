// A plan that is made from all rows quotes some of their cells. A group may see only its own.
import { memo } from '../../../common/memo';
import { ENGLISH } from '../../language';
import { RECIPES } from '../../recipes';
import { textsOf } from '../../table/codes';
import type { Table } from '../../table/types';

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;
const YES_AND_NO = 'yes no y n true false 0 1';

let productWords: Set<string> | undefined;

/** The texts of one table. */
export class Cells {
	private readonly known = new Map<string, Set<string>>();

	constructor(private readonly table: Table) {}

	/** In lower case, as formulas compare them. Undefined where the column is not one of texts. */
	private of(name: string): Set<string> | undefined {
		const column = this.table.columns.find((each) => each.name === name);
		if (column?.kind !== 'text') return undefined;
		const lower = (): string[] => textsOf(column.labels).map((text) => text.toLowerCase());
		return memo(this.known, name, () => new Set(lower()));
	}

	/** False only of a text that a column of texts lacks. */
	mayHold(column: string, value: unknown): boolean {
		return this.of(column)?.has(String(value).toLowerCase()) ?? true;
	}

	has({ column, value }: Quote): boolean {
		return this.of(column)?.has(value.toLowerCase()) ?? false;
	}
}

export interface Quote {
	column: string;
	value: string;
}

export class Quotes {
	private readonly found = new Map<string, Quote[]>();
	private readonly headerWords: Set<string>;

	/** `authored` is what the author typed for every report. */
	constructor(
		private readonly table: Table,
		private readonly keyColumn: string,
		private readonly authored: string,
	) {
		this.headerWords = new Set(table.columns.flatMap(({ name }) => wordsOf(name)));
	}

	/** Whether a value tells nothing of anyone's rows: "refunded" is a recipe's word too. */
	isCommon({ column, value }: Quote): boolean {
		if (spaced(this.authored).includes(spaced(value))) return true;
		productWords ??= new Set(wordsOf(JSON.stringify([RECIPES, ENGLISH.messages, YES_AND_NO])));
		const isKnown = (word: string): boolean =>
			this.headerWords.has(word) || Boolean(productWords?.has(word));
		return column !== this.keyColumn && wordsOf(value).every(isKnown);
	}

	/** The cells that a sentence or some labels name. */
	in(text: string): Quote[] {
		return memo(this.found, text, () => {
			const words = new Set(wordsOf(text));
			const phrase = spaced(text);
			const isNamed = (value: string): boolean => {
				const first = /[\p{L}\p{N}]+/u.exec(value)?.[0].toLowerCase() ?? '';
				return words.has(first) && phrase.includes(spaced(value));
			};
			return this.table.columns
				.flatMap((column) =>
					(column.kind === 'text' ? textsOf(column.labels) : [])
						.filter(isNamed)
						.map((value) => ({ column: column.name, value })),
				)
				.filter((quote) => !this.isCommon(quote));
		});
	}
}
