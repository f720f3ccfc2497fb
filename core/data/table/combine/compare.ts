// Sheets whose lines match, such as a budget and its actuals: a row for each line and period, a column for each sheet.
import { memo } from '../../../common/memo';
import { withoutNoise } from '../../../common/sum';
import { dateColumn, numberColumn, textColumn } from '../build';
import { cellText, isEmpty, textsOf } from '../codes';
import { Names } from '../layout/names';
import { saysCounted } from '../report/words';
import type { Column, NumberColumn, Result, TextColumn } from '../types';
import { quoted } from '../examples';
import { saysMoney } from '../words';
import { withoutExtension } from './names';
import { columnLike, looseName, measuresOf, type Piece } from './piece';
import { timeColumn, timesOf } from './times';

export interface Compared {
	columns: Column[];
	results: Result[];
	/** The first number column of each sheet. */
	names: string[];
	warnings: string[];
}

const MOST_LINES = 20_000;
const MATCHING = 0.6;

/** The first sheet gives the lines and the length of a period. Undefined unless the others' rows fit them. */
export function compare(pieces: Piece[]): Compared | undefined {
	const [base] = pieces;
	const measures = measuresAcross(pieces);
	const times = timesOf(pieces);
	const labels = base.columns.filter(
		(column): column is TextColumn =>
			column.kind === 'text' && !isEmpty(column) && column !== timeColumn(base),
	);
	const keys = labels
		.map((column) => pieces.map((piece) => (piece === base ? column : counterpart(column, piece))))
		.filter((row): row is TextColumn[] => row.every(Boolean));
	if (!measures || !times || base.rowCount > MOST_LINES) return undefined;
	if (keys.length === 0 && (labels.length > 0 || !times.name)) return undefined;
	const extras = labels.filter((column) => !keys.some(([first]) => first === column));

	const lines = new Map<string, string[]>();
	const rows = new Map<string, { line: string; period: string; values: number[][] }>();
	const warnings = [...times.warnings];
	for (const [at, piece] of pieces.entries()) {
		let [unmatched, merged] = [0, 0];
		const covered = new Set<string>();
		for (let row = 0; row < piece.rowCount; row++) {
			const texts = keys.map((columns) => cellText(columns[at], row));
			const line = texts.map(looseName).join('\n');
			memo(lines, line, () => [
				...texts,
				...extras.map((column) => (at ? '' : cellText(column, row))),
			]);
			const period = times.at(at, row);
			const blank = (): number[][] => pieces.map(() => measures.map(() => NaN));
			const { values } = memo(rows, `${line}\n${period}`, () => ({
				line,
				period,
				values: blank(),
			}));
			if (at > 0 && values[0].every(Number.isNaN)) unmatched++;
			if (!values[at].every(Number.isNaN)) merged++;
			measures.forEach((columns, measure) => {
				const value = columns[at].values[row];
				if (Number.isNaN(value)) return;
				values[at][measure] = (values[at][measure] || 0) + value;
				covered.add(period);
			});
		}
		// Lines that the keys do not tell apart, or percentages, cannot be added into one.
		if (
			unmatched > piece.rowCount * (1 - MATCHING) ||
			(merged > 0 && (at === 0 || measures.some((columns) => columns[at].unit === 'percent')))
		)
			return undefined;
		if (merged > 0) {
			warnings.push(
				piece.job.t('sheets.summed', {
					count: piece.rowCount,
					name: quoted(piece.name),
					hasPeriods: Boolean(times.name),
				}),
			);
			// In a list of entries, a line with none in a period that has others came to nothing.
			for (const { period, values } of rows.values())
				if (covered.has(period)) values[at] = values[at].map((value) => value || 0);
		}
		if (unmatched > 0)
			warnings.push(
				piece.job.t('sheets.noFigure', {
					count: unmatched,
					name: quoted(piece.name),
					base: quoted(base.name),
				}),
			);
	}

	const all = [...rows.values()];
	const names = new Names();
	const columns: Column[] = [...keys.map(([first]) => first), ...extras].map((column, at) => {
		// A budget's corner may hold a remark, where the list of entries has a header.
		const { name } =
			base.form === 'list' || at >= keys.length ? column : keys[at][pieces.length - 1];
		const made = textColumn(
			names.claim(name),
			all.map(({ line }) => lines.get(line)?.[at]),
		);
		return { ...made, ...flagsOf(column) };
	});
	if (times.name) {
		const texts = all.map(({ period }) => period || null);
		columns.push({
			...(times.areDates ? dateColumn : textColumn)(names.claim(times.name), texts),
			derivedFrom: timeColumn(base)?.derivedFrom,
		});
	}
	const results: Result[] = [];
	const firsts = pieces.map((piece, at) => {
		const made = measures.map((sources, measure) => {
			const { name: heading, currency, unit } = sources[at];
			const name = names.claim(
				withoutExtension(piece.name) + (measures.length > 1 ? ` ${heading}` : ''),
			);
			const values = all.map((row) => withoutNoise(row.values[at][measure]));
			columns.push({
				...numberColumn(name, values),
				...(currency && { currency }),
				...(unit && { unit }),
				...flagsOf(sources[at]),
				derivedFrom: [heading],
			});
			for (const { column, period, ...result } of piece.results ?? [])
				if (column === heading)
					results.push({ ...result, column: name, ...(period && { period: times.of(period) }) });
			return name;
		});
		return made[0];
	});
	return { columns, results, names: firsts, warnings };
}

const flagsOf = ({ hidden, derivedFrom }: Column): Pick<Column, 'hidden' | 'derivedFrom'> => ({
	...(hidden && { hidden }),
	...(derivedFrom && { derivedFrom }),
});

/** For each measure, its column in each sheet. */
function measuresAcross(pieces: Piece[]): NumberColumn[][] | undefined {
	const own = pieces.map((piece) => measuresOf(piece).filter((column) => !column.outsidePeriods));
	if (own.flat().some(({ currencyColumn }) => currencyColumn)) return undefined;
	const shared = own[0]
		.map(({ name }) => own.map((columns) => columnLike({ columns }, name) as NumberColumn))
		.filter((columns) => columns.every(Boolean));
	if (shared.length > 0) return shared;
	const only = own.map((columns, at) => (columns.length === 1 || at === 0 ? columns : []));
	const areMoney = only
		.flat()
		.every(
			(column) =>
				column.derivedFrom ||
				column.currency ||
				!saysCounted(column.name) ||
				saysMoney(column.name),
		);
	return areMoney && only.every(({ length }) => length === 1) ? [only.flat()] : undefined;
}

/** The column in which most rows have one of these labels. */
function counterpart({ labels }: TextColumn, piece: Piece): TextColumn | undefined {
	if (labels.size > MOST_LINES) return undefined;
	const known = new Set(textsOf(labels).map(looseName));
	const shares = piece.columns.map((column) => {
		if (column.kind !== 'text' || column.labels.size > MOST_LINES) return 0;
		const isKnown = textsOf(column.labels).map((text) => known.has(looseName(text)));
		return (
			column.codes.reduce((count, code) => count + Number(isKnown[code] ?? 0), 0) / piece.rowCount
		);
	});
	const best = Math.max(...shares);
	return best >= MATCHING ? (piece.columns[shares.indexOf(best)] as TextColumn) : undefined;
}
