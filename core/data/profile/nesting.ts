import { cellsOf } from '../table/codes';
import type { Column } from '../table/types';
import type { ColumnProfile, Relation } from './types';

const MOST_COLUMNS = 40;
const MOST_VALUES = 1000;

/** Categories that repeat or subdivide each other, checked on every row. */
export function findNesting(columns: Column[], profiles: ColumnProfile[]): Relation[] {
	const groups = columns
		.map((column, index) => ({ column, profile: profiles[index] }))
		.filter(({ profile }) => profile.aggregation === 'count' || profile.aggregation === 'share')
		.filter(({ profile }) => profile.cardinality > 1 && profile.cardinality <= MOST_VALUES)
		.slice(0, MOST_COLUMNS)
		.map(({ column, profile }) => ({
			name: column.name,
			size: profile.cardinality,
			cells: cellsOf(column),
			missing: column.kind === 'text' ? -1 : NaN,
		}));

	const relations: Relation[] = [];
	for (const [index, inner] of groups.entries()) {
		// Values that hardly repeat lie within anything.
		if (inner.size > inner.cells.length / 2) continue;
		for (const [otherIndex, outer] of groups.entries()) {
			const isAlias = inner.size === outer.size;
			if (isAlias ? otherIndex >= index : outer.size > inner.size) continue;
			if (determines(inner.cells, inner.missing, outer.cells)) {
				relations.push({
					kind: isAlias ? 'alias' : 'within',
					column: inner.name,
					of: [outer.name],
				});
			}
		}
	}
	return relations;
}

function determines(inner: ArrayLike<number>, missing: number, outer: ArrayLike<number>): boolean {
	const parents = new Map<number, number>();
	for (let row = 0; row < inner.length; row++) {
		if (Object.is(inner[row], missing)) continue;
		const parent = parents.get(inner[row]);
		if (parent === undefined) parents.set(inner[row], outer[row]);
		else if (!Object.is(parent, outer[row])) return false;
	}
	return new Set(parents.values()).size > 1;
}
