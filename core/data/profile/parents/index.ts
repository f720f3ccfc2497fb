// Sectors among their own industries, regions among their countries: only the sums give them away.
import type { Translator } from '../../language';
import type { NumberColumn, Table, TextColumn } from '../../table/types';
import { quoted, quotedList } from '../../table/examples';
import type { ColumnProfile } from '../types';
import { itemsOf, type Item, type Items } from './items';
import { outlineFamilies } from './outline';
import { scatteredFamilies } from './scattered';
import { verdictOn, type Verdict } from './verdict';

const MOST_VALUES = 2000;
const MOST_CATEGORIES = 6;

export interface Parents {
	columns: ColumnProfile[];
	/** What a plan leaves out. */
	warnings: string[];
	/** What it keeps, though it may count twice. */
	notes: string[];
}

/** Adds to `aggregate_values` the values that are the sum of some of the others. */
export function withParents(
	table: Table,
	profiles: ColumnProfile[],
	measures: NumberColumn[],
	t: Translator,
): Parents {
	const result: Parents = { columns: [...profiles], warnings: [], notes: [] };
	const isCode = (at: number): number =>
		Number(['identifier', 'code'].includes(profiles[at].semantic));
	const categories = [...profiles.keys()]
		.filter(
			(at) =>
				measures.length > 0 &&
				table.columns[at].kind === 'text' &&
				mayHoldParents(profiles[at], profiles),
		)
		.sort((a, b) => isCode(a) - isCode(b))
		.slice(0, MOST_CATEGORIES);
	const told = new Set<string>();
	for (const at of categories) {
		const column = table.columns[at] as TextColumn;
		const all = itemsOf(table, profiles, column, measures);
		if (!all) continue;
		const { name, aggregate_values: known = [] } = profiles[at];
		const labelOf = ({ code }: Item): string => column.labels.get(code);
		const items = all.items.filter((item) => !known.includes(labelOf(item)));
		const { sure, doubtful } = bestVerdict(items, all);
		// A column of codes beside the names finds the same rows again.
		const found = String([...sure, ...doubtful].map(({ cells }) => cells[0]).sort());
		if (told.has(found)) continue;
		told.add(found);

		// Rows are left out by their value, so one that is also a child's name has to stay.
		const staying = new Set(items.filter((item) => !sure.includes(item)).map(labelOf));
		const areEvents = all.contexts === 1 && profiles.some(isEventDate);
		const named = (parents: Item[]): string[] => [...new Set(parents.map(labelOf))].sort();
		const left = named(sure).filter((value) => !areEvents && !staying.has(value));
		// In a register, where each dated row has an id of its own, round amounts add up by chance.
		const isRegister =
			areEvents &&
			profiles.some(
				({ semantic, cardinality }) => semantic === 'identifier' && cardinality === table.rowCount,
			);
		const kept = named(isRegister ? [] : [...sure, ...doubtful]).filter(
			(value) => !left.includes(value),
		);
		const sums = (values: string[]): { values: string; column: string; count: number } => ({
			values: quotedList(values, t),
			column: quoted(name),
			count: values.length,
		});
		if (left.length > 0) {
			result.columns[at] = { ...profiles[at], aggregate_values: [...known, ...left].sort() };
			result.warnings.push(t('columns.parentsLeftOut', sums(left)));
		}
		if (kept.length > 0) {
			result.notes.push(t('columns.parentsKept', sums(kept)));
		}
	}
	return result;
}

/** The lines of a statement add up too, but they are kept apart as series. */
function mayHoldParents(
	{ name, cardinality, semantic }: ColumnProfile,
	profiles: ColumnProfile[],
): boolean {
	const namesSeries = profiles.some((each) => each.series_column === name);
	return cardinality >= 3 && cardinality <= MOST_VALUES && semantic !== 'flag' && !namesSeries;
}

/** Among dated entries, a payment that equals several invoices is an entry like them. */
function isEventDate({ semantic, cardinality }: ColumnProfile): boolean {
	return semantic === 'date' && cardinality > 1;
}

function bestVerdict(items: Item[], all: Items): Verdict {
	const searches = [
		outlineFamilies(items, all),
		outlineFamilies(items.toReversed(), all),
		items.length > 2 ? scatteredFamilies(items, all) : [],
	];
	const [best] = searches
		.map((families) => verdictOn(families, items.length))
		.sort(
			(a, b) =>
				b.sure.length - a.sure.length ||
				Number(b.doubtful.length > 0) - Number(a.doubtful.length > 0) ||
				b.bits - a.bits,
		);
	return best;
}
