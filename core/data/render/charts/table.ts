import type { Translator } from '../../language';
import type { Chart, DataTable } from '../../dashboard/types';
import type { ValueFormat } from '../../language/types';

const TEXT: ValueFormat = { kind: 'text' };

type Cells = Pick<DataTable, 'columns' | 'rows'>;

const column = (label: string, format: ValueFormat): DataTable['columns'][number] => ({
	name: label,
	label,
	format,
});

function dotCells(
	{ points = [], x_label, y_label, x_format, format }: Chart,
	t: Translator,
): Cells {
	const named = points.some((point) => point.label !== undefined);
	return {
		columns: [
			...(named ? [column(t('drawing.name'), TEXT)] : []),
			column(x_label, x_format ?? { kind: 'number' }),
			column(y_label, format),
		],
		rows: points.map(({ label, x, y }) => (named ? [label ?? null, x, y] : [x, y])),
	};
}

function categoryCells({ categories, series, x_label, format }: Chart, t: Translator): Cells {
	return {
		columns: [column(x_label, TEXT), ...series.map(({ label }) => column(label, format))],
		rows: categories.map(({ label, partial }, at) => [
			partial ? t('drawing.incompleteLabel', { label }) : label,
			...series.map(({ values }) => values[at]),
		]),
	};
}

/** A chart's numbers, unformatted: a row for each category, or for each dot of a scatter. */
export function chartTable(chart: Chart, t: Translator): DataTable {
	const cells = chart.type === 'scatter' ? dotCells(chart, t) : categoryCells(chart, t);
	return { title: chart.title, ...cells, total_rows: cells.rows.length };
}
