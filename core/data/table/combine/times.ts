// The periods in which the rows of several sheets are set against each other.
import { memo } from '../../../common/memo';
import { isoText } from '../cells/calendar';
import { periodWithinYear } from '../cells/months';
import { cellText, isEmpty, textsOf } from '../codes';
import type { Column } from '../types';
import { quoted } from '../examples';
import type { Piece } from './piece';

export function timeColumn({ columns }: Piece): Column | undefined {
	return (
		columns.find(({ kind }) => kind === 'date') ??
		columns.find(
			(column) =>
				column.kind === 'text' &&
				!isEmpty(column) &&
				column.labels.size <= 12 &&
				textsOf(column.labels).every(periodWithinYear),
		)
	);
}

interface Times {
	/** Absent where no sheet has periods. */
	name?: string;
	areDates: boolean;
	at(piece: number, row: number): string;
	/** The period of a date in ISO form, or of a month's name, in the first sheet. */
	of(text: string): string;
	warnings: string[];
}

export function timesOf(pieces: Piece[]): Times | undefined {
	const columns = pieces.map(timeColumn);
	const [base] = columns;
	if (columns.every((column) => !column))
		return { areDates: false, at: () => '', of: (text) => text, warnings: [] };
	if (!base || columns.includes(undefined)) return undefined;
	const distinct = (column?: Column): string[] =>
		!column
			? []
			: column.kind === 'text'
				? textsOf(column.labels)
				: [...new Set(column.values)].filter((ms) => !Number.isNaN(ms)).map(isoText);
	const monthIn = (text: string): number =>
		periodWithinYear(text)?.month ?? Number(text.slice(5, 7));
	const yearsIn = (column?: Column): string[] =>
		column?.kind === 'date' ? [...new Set(distinct(column).map((text) => text.slice(0, 4)))] : [];
	const own = distinct(base);
	const isMonthly = base.kind === 'text' || own.every((text) => text.endsWith('-01'));
	const length = !isMonthly
		? 0
		: own.length < 2
			? 1
			: ([12, 3].find((months) => own.every((text) => (monthIn(text) - 1) % months === 0)) ?? 1);

	// Bare months take the year of the entries, and so do those whose year only a title gave.
	const years = yearsIn(columns.findLast((column) => column?.kind === 'date'));
	const { periodYear: guessed } = pieces[0].job.decided;
	const isGuess =
		!!guessed && !pieces[0].job.options.periodYear && !pieces[0].name.includes(String(guessed));
	const isMoved = isGuess && years.length === 1 && years[0] !== String(guessed);
	if (years.length > 1 && columns.some((column) => column?.kind === 'text')) return undefined;
	const periodIn = (text: string, isBase: boolean): string => {
		if (text === '' || length === 0) return text.slice(0, 10);
		const month = monthIn(text) - ((monthIn(text) - 1) % length);
		if (years.length === 0) return own.find((each) => monthIn(each) === month) ?? text;
		const year = periodWithinYear(text) || (isBase && isMoved) ? years[0] : text.slice(0, 4);
		return `${year}-${String(month).padStart(2, '0')}-01`;
	};
	const known = pieces.map(() => new Map<string, string>());
	return {
		name: base.name,
		areDates: years.length > 0,
		at(piece, row) {
			const text = cellText(columns[piece] as Column, row);
			return memo(known[piece], text, () => periodIn(text, piece === 0));
		},
		of: (text) => periodIn(text, true),
		warnings: isMoved
			? [
					pieces[0].job.t('sheets.yearMoved', {
						name: quoted(pieces[0].name),
						year: String(years[0]),
						titleYear: String(guessed),
					}),
				]
			: [],
	};
}
