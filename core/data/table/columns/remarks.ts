import { counted, EXAMPLES, inRows, listed, quotedList } from '../wording';
import type { Cells } from './cells';

/** Words a remark, given the columns that it holds for and a phrase that counts and locates the cells. */
type Sentence = (where: string, columns: string, examples: string) => string;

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

	sentences(): string[] {
		return [...this.byTopic.values()].map(({ sentence, columns, count, rows, texts }) => {
			const examples = [...rows].sort((a, b) => a - b).slice(0, EXAMPLES);
			const several = `${count > examples.length ? 'for example in ' : ''}${examples.length > 1 ? 'rows' : 'row'} ${listed(examples)}`;
			const located = columns.length === 1 ? inRows({ count, examples }) : several;
			const names = quotedList(columns);
			return sentence(
				`${counted(count, 'cell')} of ${names} (${located})`,
				names,
				quotedList([...texts].slice(0, 3)),
			);
		});
	}
}
