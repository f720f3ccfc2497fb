import { isEmpty } from '../codes';
import type { Job } from '../job';
import type { Column, ColumnOverride, TextColumn } from '../types';
import { columnLike, looseName, readPiece, type Piece } from './piece';

/** One sheet may settle what another leaves open: that 03/04 is in April, or that 120 is a code like 007. */
export async function readAlike(pieces: Piece[], job: Job): Promise<Piece[]> {
	const read: Piece[] = [];
	for (const piece of pieces) {
		const settled = piece.typedNames.flatMap((name): ColumnOverride[] => {
			const own = piece.decisions.find((each) => each.name === name);
			const shown = pieces
				.flatMap(({ decisions }) =>
					decisions.filter((each) => looseName(each.name) === looseName(name)),
				)
				.sort((a, b) => Number(a.assumed ?? 0) - Number(b.assumed ?? 0))
				.find((each) => !each.decimal === !own?.decimal);
			const differs = shown?.dateOrder !== own?.dateOrder || shown?.decimal !== own?.decimal;
			const way =
				own?.assumed && shown && (differs || !shown.assumed)
					? { dateOrder: shown.dateOrder, decimal: shown.decimal }
					: undefined;
			const column = columnLike(piece, name);
			const kind = commonKind(pieces.flatMap((each) => columnLike(each, name) ?? []));
			if (column && !isEmpty(column) && column.kind !== kind) return [{ name, kind }];
			return way ? [{ name, ...way }] : [];
		});
		read.push(settled.length > 0 ? await readPiece(piece.sheet, job, settled) : piece);
	}
	return read;
}

/** As for one column: numbers or dates if four in five are, unless the rest are codes. */
function commonKind(all: Column[]): Column['kind'] {
	const columns = all.filter((column) => !isEmpty(column));
	if (new Set(columns.map(({ kind }) => kind)).size < 2) return columns[0]?.kind ?? 'text';
	const rowsOfKind = (kind: string): number =>
		columns.reduce((sum, column) => sum + (column.kind === kind ? filledCount(column) : 0), 0);
	const holdsCodes = columns.some(
		(column) =>
			column.kind === 'text' &&
			Array.from({ length: Math.min(column.labels.size, 200) }, (_, code) =>
				column.labels.get(code),
			).some((text) => /^0\d+$|^\d{16,}$/.test(text)),
	);
	const total = rowsOfKind('number') + rowsOfKind('date') + rowsOfKind('text');
	const kind = rowsOfKind('date') > rowsOfKind('number') ? 'date' : 'number';
	// A sheet's column is text only with a fifth of words in it, so most of its cells may yet be figures.
	const figures = columns.reduce(
		(sum, column) => sum + (column.kind === 'text' ? digitCount(column) : 0),
		rowsOfKind(kind),
	);
	return !holdsCodes && figures >= total * 0.8 ? kind : 'text';
}

function filledCount(column: Column): number {
	return column.kind === 'text'
		? column.codes.reduce((count, code) => count + Number(code >= 0), 0)
		: column.values.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
}

function digitCount({ codes, labels }: TextColumn): number {
	return codes.reduce(
		(count, code) => count + Number(code >= 0 && /^\P{L}*\d\P{L}*$/u.test(labels.get(code))),
		0,
	);
}
