import type { Translator } from '../../language';
import { EXAMPLES, inRows, quotedList } from '../examples';
import type { Cells } from './cells';

/** `where` counts and locates the cells. */
type Sentence = (t: Translator, found: Record<'where' | 'columns' | 'examples', string>) => string;

interface Remark {
	sentence: Sentence;
	columns: string[];
	count: number;
	rows: Set<number>;
	texts: Set<string>;
}

/** Gathers what there is to say about columns, so that sixty columns of years make one warning. */
export class Remarks {
	private readonly byTopic = new Map<string, Remark>();

	/** Does nothing if no row holds one of the entries. */
	add(topic: string, cells: Cells, codes: readonly number[], sentence: Sentence): void {
		const { count, examples } = cells.rowsOf(codes);
		if (count === 0) return;
		const remark = this.byTopic.get(topic) ?? {
			sentence,
			columns: [],
			count: 0,
			rows: new Set(),
			texts: new Set(),
		};
		this.byTopic.set(topic, remark);
		remark.columns.push(cells.name);
		remark.count += count;
		for (const row of examples) remark.rows.add(row);
		for (const code of codes.slice(0, EXAMPLES)) remark.texts.add(cells.raw.text(code));
	}

	sentences(t: Translator): string[] {
		return [...this.byTopic.values()].map(({ sentence, columns, count, rows, texts }) => {
			const examples = [...rows].sort((a, b) => a - b).slice(0, EXAMPLES);
			const isOfSeveral = columns.length > 1;
			const located = inRows({ count: isOfSeveral ? examples.length : count, examples }, t);
			const isSample = isOfSeveral && count > examples.length;
			const names = quotedList(columns, t);
			return sentence(t, {
				where: t('cells.where', { count, columns: names, rows: located, isSample }),
				columns: names,
				examples: quotedList([...texts].slice(0, 3), t),
			});
		});
	}
}
