// What comes in and what goes out, kept on a sheet each.
import { isEmpty } from '../codes';
import type { Column } from '../types';
import { saysMoney } from '../words';
import { sharedNames } from './groups';
import { areOpposites, directionOf, natureOf } from './names';
import { columnLike, measuresOf, type Piece } from './piece';

/** The two sides, the incoming one first, with their like columns under one name. */
export function asSides(one: Piece, other: Piece): [Piece, Piece] | undefined {
	const [incoming, outgoing] = directionOf(one.name) === 'in' ? [one, other] : [other, one];
	if (directionOf(incoming.name) !== 'in' || directionOf(outgoing.name) !== 'out') return undefined;
	const natures = [incoming, outgoing].map(({ name }) => natureOf(name));
	const isOneThing = natures[0] === natures[1] || (natures[0] === 'in' && natures[1] === 'out');
	if (!isOneThing || !areOpposites(incoming.name, outgoing.name)) return undefined;

	const ownOf = (piece: Piece, rival: Piece, test: (column: Column) => boolean): Column[] =>
		piece.columns.filter(
			(column) => !columnLike(rival, column.name) && !isEmpty(column) && test(column),
		);
	const isAmount = (column: Column): boolean =>
		[incoming, outgoing].some((piece) => {
			const measures: Column[] = measuresOf(piece);
			return (
				measures.includes(column) &&
				(measures.length === 1 || saysMoney(column.name) || !!directionOf(column.name))
			);
		});
	const renamed = new Map<Column, string>();
	const merge = (name: string, test: (column: Column) => boolean): void => {
		const [ours, theirs] = [ownOf(incoming, outgoing, test), ownOf(outgoing, incoming, test)];
		const isFree = !columnLike(incoming, name) && !columnLike(outgoing, name);
		if (ours.length === 1 && theirs.length === 1 && isFree)
			renamed.set(ours[0], name).set(theirs[0], name);
	};
	merge('Amount', isAmount);
	merge('Item', ({ kind, derivedFrom }) => kind === 'text' && !derivedFrom);
	merge('Date', ({ kind }) => kind === 'date');
	const [a, b] = [incoming, outgoing].map((piece) => ({
		...piece,
		columns: piece.columns.map((column) => ({
			...column,
			name: renamed.get(column) ?? column.name,
		})),
		results: piece.results?.map((result) => ({
			...result,
			column: renamed.get(columnLike(piece, result.column)!) ?? result.column,
		})),
	}));
	const shared = sharedNames(a, b).filter(
		(name) => columnLike(a, name)?.kind === columnLike(b, name)?.kind,
	);
	const sharesAmount = measuresOf(a).some(({ name }) => shared.includes(name));
	const isAlike = shared.length * 2 >= Math.min(a.columns.length, b.columns.length);
	return sharesAmount && isAlike ? [a, b] : undefined;
}
