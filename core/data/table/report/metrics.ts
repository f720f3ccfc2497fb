// Metrics down and periods across: each line is a measure with its own unit, and becomes a column.
import { Grid } from '../grid/grid';
import type { Job } from '../job';
import { Names } from '../layout/names';
import { periodsOf, type Period } from '../reshape/periods';
import { quotedList } from '../examples';
import { IS_TOTAL, saysMoney } from '../words';
import type { Line, Report } from './lines';
import type { Outline } from './outline';
import { copyCell, type Tidied } from './statement';
import { headsMetrics, headsUnits, namesResult, saysCounted, saysResult } from './words';

export const MOST_METRICS = 150;

export interface PeriodField extends Period {
	field: number;
}

/** The fields that are periods and nothing else, of the commonest length. */
export function periodFields({ fields, titles }: Report, job: Job): PeriodField[] {
	const all = periodsOf(fields, titles, job).flatMap((period, field) =>
		period &&
		/^(?:(?:end|as) (?:of|at)|(?:year|month|quarter) end(?:ed|ing)?)?$/i.test(period.measure)
			? [{ ...period, field }]
			: [],
	);
	const ofGrain = ({ grain }: Period): PeriodField[] => all.filter((each) => each.grain === grain);
	return all.map(ofGrain).sort((a, b) => b.length - a.length)[0] ?? [];
}

export function areMetrics(report: Report, outline: Outline, periods: PeriodField[]): boolean {
	const lines = report.lines.filter(({ isHeading }) => !isHeading);
	const labels = lines.map(({ label }) => label);
	if (periods.length < 2 || lines.length < 2 || lines.length > MOST_METRICS) return false;
	if (new Set(labels).size < labels.length * 0.75 || labels.includes('')) return false;
	if (headsMetrics(report.labelName ?? '')) return true;
	// A statement with no headings is a list of results, each with a part of what led to it.
	if (
		lines.length === report.lines.length &&
		labels.filter(namesResult).length > 1 &&
		!outline.sections.some(
			({ from, to }) =>
				to - from > 1 &&
				outline.stated.some((each) => each.isProved && each.line === report.lines[to]),
		)
	)
		return true;
	const totals = outline.stated.filter(({ kind, isProved }) => kind === 'total' && isProved);
	// Lines that add up to a total are of one kind.
	if (totals.some(({ line }) => IS_TOTAL.test(line.label))) return false;
	if (totals.length > 0 && outline.sections.length > 1) return false;

	const isPercent = ({ figures }: Line): boolean =>
		periods.some(({ field }) => figures[field]?.percent);
	const plain = lines.filter((line) => !isPercent(line)).map(({ label }) => label);
	const share = (test: (label: string) => boolean): number =>
		plain.filter(test).length / plain.length;
	const measures = share((label) => saysMoney(label) || saysCounted(label) || saysResult(label));
	const hasResult = outline.stated.some(({ kind, isProved }) => kind === 'result' && isProved);
	return (
		(hasResult && outline.sections.length === 0) ||
		(plain.length < lines.length && measures >= 0.5) ||
		(report.fields.some(headsUnits) && measures >= 0.5) ||
		(measures >= 0.75 &&
			share(saysCounted) > 0 &&
			share((label) => saysMoney(label) && !saysCounted(label)) > 0)
	);
}

/** One row for each period with a figure. The periods themselves are not among the columns. */
export function transposed(source: Grid, report: Report, periods: PeriodField[], job: Job): Tidied {
	const grid = new Grid();
	const names = new Names();
	const headings: string[] = [];
	const unitField = report.fields.findIndex(headsUnits);
	let group = '';
	for (const { label, cells, row, isHeading } of report.lines) {
		if (isHeading) group = label;
		if (isHeading) continue;
		const unitColumn = cells.get(unitField);
		const unit = unitColumn === undefined ? '' : source.columns[unitColumn].textAt(row);
		const isRepeated = report.lines.filter((line) => line.label === label).length > 1;
		periods.forEach(({ field }, at) => {
			const column = cells.get(field);
			if (column !== undefined) copyCell(source, row, column, grid, at, headings.length);
		});
		const name = `${isRepeated ? group : ''} ${label}${/^#?$/.test(unit) ? '' : ` (${unit})`}`;
		headings.push(names.claim(name.trim()));
	}
	const others = report.fields.filter(
		(_, field) => field !== unitField && !periods.some((period) => period.field === field),
	);
	const said = [job.t('rows.transposed', { count: headings.length })];
	if (others.length > 0)
		said.push(job.t('rows.noSuchPeriod', { columns: quotedList(others, job.t) }));
	job.warn(said.join(' '));
	const rows = Int32Array.from(periods.keys()).filter((row) => !grid.isBlankRow(row));
	return { grid, headings, rows, derived: new Map(), results: [] };
}
