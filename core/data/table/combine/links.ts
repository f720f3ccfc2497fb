// Whether a column's values are the keys of another sheet.
import { memo } from '../../../common/memo';
import { sumOf } from '../../../common/sum';
import { textColumn } from '../build';
import { cellsOf, cellText, codesOf, isEmpty, textsOf } from '../codes';
import { Job } from '../job';
import { isNear } from '../report/figures';
import type { Column } from '../types';
import { folded, headerTest, saysCode, wordsOf } from '../words';
import { natureOf, periodNamedBy, saysRate, saysSummary, withoutExtension } from './names';
import { columnLike, datesOf, looseName, measuresOf, type Piece } from './piece';

export interface Link {
	from: Column;
	key: Column;
	/** For each row, its row in the lookup sheet, or -1. */
	rows: Int32Array;
	/** The rows whose key the lookup sheet lacks. */
	unmatched: number[];
	/** Some key is used more than once. */
	repeats: boolean;
}

const SAMPLE = 300;
const MOST_KEYS = 5_000_000;
const GENERIC =
	/^(?:id|no|nr|num|number|code|key|ref|s ?no|sr no|sl no|index|row|codigo|name|nome|nombre|column \d+|)$/;
const saysAggregate = headerTest(
	'^(?:sum|count|average|total|soma|suma|summe|somme|anzahl) ^row_labels$ ^grand_total',
);

/** `isAsked`: the user named the sheet as a lookup, so that a column whose values match is enough. */
export function linkTo(lookup: Piece, columns: Column[], isAsked = false): Link | undefined {
	if (lookup.columns.length < 2 || lookup.rowCount > MOST_KEYS) return undefined;
	if (!isAsked && !mayBeLookup(lookup)) return undefined;
	const candidates = lookup.columns.flatMap((key, at) =>
		columns
			.filter((from) => from.kind !== 'date' && key.kind !== 'date' && !isEmpty(from))
			.map((from) => ({ from, key, isNamed: namesAgree(from, key, lookup) }))
			.filter(
				({ from, isNamed }) =>
					isNamed || (at === 0 && (isAsked || (key.kind === 'text' && from.kind === 'text'))),
			),
	);
	const indexes = new Map<Column, Map<string, number> | undefined>();
	for (const { from, key, isNamed } of candidates.sort(
		(a, b) => Number(b.isNamed) - Number(a.isNamed),
	)) {
		const index = memo(indexes, key, () => indexOf(key, lookup));
		const link =
			index && matched(from, key, index, isAsked ? (isNamed ? 0.1 : 0.6) : isNamed ? 0.7 : 0.9);
		if (!link) continue;
		if (isAsked) return link;
		const used = new Set(link.rows);
		used.delete(-1);
		// Without a shared name, only many rows that point at several keys of words are no chance.
		const areWords = [...used].slice(0, SAMPLE).every((row) => /\p{L}/u.test(cellText(key, row)));
		if (used.size < (isNamed ? 2 : 3) || (!isNamed && !(link.repeats && areWords))) continue;
		if (!restates(lookup, link, columns)) return link;
	}
	return undefined;
}

/** A list of codes and their meanings may have no header, so that its first entry was taken for one. */
export function withFirstEntry(piece: Piece, columns: Column[]): Piece {
	const [key] = piece.columns;
	if (piece.columns.length !== 2 || piece.columns.some(({ kind }) => kind !== 'text')) return piece;
	const isUsed = columns.some(
		(column) =>
			column.kind === 'text' &&
			column.labels.size <= SAMPLE &&
			textsOf(column.labels).includes(key.name),
	);
	if (!isUsed) return piece;
	const whole = piece.columns.map((column, at) =>
		textColumn(`Column ${at + 1}`, [
			column.name,
			...Array.from(cellsOf(column), (_, row) => cellText(column, row)),
		]),
	);
	return {
		...piece,
		columns: whole,
		rowCount: piece.rowCount + 1,
		job: new Job(piece.job.options),
	};
}

function mayBeLookup(lookup: Piece): boolean {
	const nature = natureOf(lookup.name);
	return (
		lookup.form === 'list' &&
		!saysSummary(lookup.name) &&
		!periodNamedBy(lookup.name) &&
		!['plan', 'forecast', 'sample'].includes(nature ?? '') &&
		!lookup.columns.some(({ name }) => saysAggregate(name) && !/^total/i.test(name))
	);
}

/** "Product ID" in both, or "Product ID" for the "ID" of the sheet "Products". */
function namesAgree(from: Column, key: Column, lookup: Piece): boolean {
	const [ours, theirs] = [wordsOf(from.name), wordsOf(key.name)];
	if (GENERIC.test(ours) && (key.kind === 'number' || ours !== 'code')) return false;
	const isCode = saysCode(key.name) || saysCode(from.name) || /id$/i.test(key.name);
	if (looseName(from.name) === looseName(key.name)) return key.kind === 'text' || isCode;
	const stem = looseName(
		wordsOf(withoutExtension(lookup.name)).replace(
			/^(?:dim|tbl|ref) | (?:list|table|master|lookup|data)$/g,
			'',
		),
	).replace(/(?:ies|es|s|y|e)$/, '');
	const subject = looseName(
		ours.replace(/(?:^| )(?:id|no|nr|code|key|number|ref)(?: |$)/, ''),
	).replace(/(?:ies|es|s|y|e)$/, '');
	return (
		stem.length > 2 &&
		stem === subject &&
		(GENERIC.test(theirs) || (key === lookup.columns[0] && looseName(theirs).includes(stem)))
	);
}

const keyAt = (column: Column, row: number): string => folded(cellText(column, row));

/** Each key's row. Undefined if a key has two rows that differ, since a join would then multiply or guess. */
function indexOf(key: Column, { rowCount, columns }: Piece): Map<string, number> | undefined {
	const index = new Map<string, number>();
	for (let row = 0; row < rowCount; row++) {
		const text = keyAt(key, row);
		if (text === '') continue;
		const first = memo(index, text, () => row);
		if (first !== row && columns.some((column) => keyAt(column, row) !== keyAt(column, first)))
			return undefined;
	}
	return index.size >= rowCount * 0.8 ? index : undefined;
}

function matched(
	from: Column,
	key: Column,
	index: Map<string, number>,
	least: number,
): Link | undefined {
	const cells = cellsOf(from);
	const step = Math.ceil(cells.length / SAMPLE);
	const sample = Array.from({ length: Math.floor(cells.length / step) }, (_, at) =>
		keyAt(from, at * step),
	).filter(Boolean);
	if (sample.filter((text) => index.has(text)).length < Math.max(1, sample.length * least))
		return undefined;
	const known = new Map<number, number>();
	const unmatched: number[] = [];
	let count = 0;
	const rows = new Int32Array(cells.length).map((_, row) => {
		if (from.kind === 'text' ? cells[row] < 0 : Number.isNaN(cells[row])) return -1;
		count++;
		const found = memo(known, cells[row], () => index.get(keyAt(from, row)) ?? -1);
		if (found < 0) unmatched.push(row);
		return found;
	});
	return { from, key, rows, unmatched, repeats: known.size < count };
}

/** A pivot of the table has its keys too, and so may a list of other events that is numbered alike. */
function restates(lookup: Piece, { rows, repeats, key }: Link, columns: Column[]): boolean {
	const figures = measuresOf(lookup).filter((column) => column !== key);
	const shared = lookup.columns.flatMap((column) => {
		const own = column !== key && columnLike({ columns }, column.name);
		return own && !isEmpty(own) ? [[own, column]] : [];
	});
	const sample = [...rows.subarray(0, SAMPLE).entries()].filter(([, found]) => found >= 0);
	const differing = shared.filter(
		([own, column]) =>
			sample.filter(([row, found]) => cellText(own, row) !== cellText(column, found)).length * 2 >
			sample.length,
	);
	const isSameTable = shared.length > 1 && shared.length * 2 >= lookup.columns.length - 1;
	if (!repeats) return isSameTable || differing.length > 0;
	if (isSameTable && differing.length > 1) return true;
	// Bills with a number of their own are events, though each customer has had only one so far.
	const hasOwnId = lookup.columns
		.slice(0, lookup.columns.indexOf(key))
		.some(
			(column) => /\p{L}{3} ?id$/iu.test(column.name) && codesOf(column).size >= lookup.rowCount,
		);
	if (hasOwnId && datesOf(lookup) && figures.length > 0) return true;
	const hasWords = lookup.columns.some(
		(column) => column !== key && column.kind === 'text' && !isEmpty(column),
	);
	if (
		!hasWords &&
		!saysCode(key.name) &&
		!figures.some(({ name }) => saysRate(name) && !saysAggregate(name))
	)
		return true;
	// An order's total beside its lines is their sum, but its sheet has more to say.
	if (hasWords && saysCode(key.name)) return false;
	const counts = new Float64Array(lookup.rowCount);
	for (const found of rows) counts[found]++;
	const sums = measuresOf({ columns }).map(({ values }) => {
		const totals = new Float64Array(lookup.rowCount);
		rows.forEach((found, row) => found >= 0 && (totals[found] += values[row] || 0));
		return totals;
	});
	const several = [...counts.keys()].filter((row) => counts[row] > 1);
	return figures.some(({ values }) =>
		[counts, ...sums].some(
			(totals) =>
				sumOf(
					several.map((row) =>
						Number(values[row] !== 0 && isNear(values[row], totals[row], counts[row])),
					),
				) >
				several.length * 0.6,
		),
	);
}
