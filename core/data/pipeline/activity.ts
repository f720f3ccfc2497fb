// An instance's activity is read where its credential is, and made into a dashboard in a thread.
import type { Activity } from '../dashboard/runs/types';
import { labelsOf } from '../table/build';
import { textsOf } from '../table/codes';
import type { Column, Table, TextColumn } from '../table/types';

type PackedColumn =
	Exclude<Column, TextColumn> | (Omit<TextColumn, 'labels'> & { labels: string[] });
type PackedTable = Omit<Table, 'columns'> & { columns: PackedColumn[] };

/** Plain data: a table's labels are functions, which cannot cross to a thread. */
export type PackedActivity = Activity<PackedTable>;

export function packActivity(activity: Activity): PackedActivity {
	const pack = (table: Table): PackedTable => ({
		...table,
		columns: table.columns.map((column) => {
			if (column.kind !== 'text') return column;
			const { labels } = column;
			return {
				...column,
				labels: textsOf(labels),
			};
		}),
	});
	return { ...activity, table: pack(activity.table), earlier: pack(activity.earlier) };
}

export function unpackActivity(activity: PackedActivity): Activity {
	const unpack = (table: PackedTable): Table => ({
		...table,
		columns: table.columns.map((column) =>
			column.kind === 'text' ? { ...column, labels: labelsOf(column.labels) } : column,
		),
	});
	return { ...activity, table: unpack(activity.table), earlier: unpack(activity.earlier) };
}
