// Results as an agent gets them: it reads, and pays for, every byte.
import type { Plan } from '../plan/types';
import type { ColumnProfile, Profile } from '../profile/types';
import type { Figures } from './types';

const VALUES_SHOWN = 8;
const SAMPLES_SHOWN = 2;
const LONGEST_SAMPLE = 60;

type Brief = Record<string, unknown>;

export function briefProfile(profile: Profile): Brief & { columns: Brief[] } {
	const { source_file, row_count, reading, warnings, column_profile } = profile;
	return {
		source_file,
		row_count,
		sheet: reading.sheet,
		combined: reading.combined,
		other_sheets: reading.otherSheets,
		warnings,
		columns: column_profile.map(briefColumn),
	};
}

function briefColumn(column: ColumnProfile): Brief {
	const { name, inferred_type, aggregation, format, cardinality, null_pct, note } = column;
	if (column.hidden) return { name, inferred_type, hidden: true };
	const min = column.min ?? column.date_min;
	const values = column.top_values?.slice(0, VALUES_SHOWN).map(({ value }) => value);
	const sample = column.sample.slice(0, SAMPLES_SHOWN);
	return {
		name,
		inferred_type,
		aggregation,
		format: format.kind === inferred_type || format.kind === 'text' ? undefined : format,
		cardinality,
		null_pct: null_pct || undefined,
		min,
		max: column.max ?? column.date_max,
		// The total of prices or of years would be quoted as if it meant something.
		sum: aggregation === 'sum' ? column.sum : undefined,
		mean: aggregation === 'average' ? column.mean : undefined,
		sum_by_currency: aggregation === 'sum' ? column.sum_by_currency : undefined,
		top_values: values,
		sample:
			values || min !== undefined
				? undefined
				: sample.map((cell) => String(cell).slice(0, LONGEST_SAMPLE)),
		note,
	};
}

export function briefPlan({
	title,
	recipe,
	doubts,
	roles,
	filter,
	kpis,
	charts,
	plan_source,
	warning,
}: Plan): Brief {
	return {
		title,
		recipe,
		doubts,
		roles,
		filter,
		kpis: kpis.map(({ label }) => label),
		charts: charts.map(({ type, title, rationale }) => ({ type, title, rationale })),
		plan_source,
		warning: warning ?? undefined,
	};
}

export function briefFigures({
	meta,
	kpis,
	insights,
	recommendations,
	data_quality,
	review,
	alerts,
}: Figures): Brief {
	return {
		title: meta.title,
		recipe: meta.recipe,
		review: review.needed ? review : undefined,
		period: meta.compared_with === undefined ? undefined : meta.period?.label,
		alerts: alerts.length > 0 ? alerts.map(({ text }) => text) : undefined,
		notes: meta.notes,
		kpis: kpis.map(({ sparkline, format, definition, ...kpi }) => kpi),
		insights: insights.map(({ kind, text }) => ({ kind, text })),
		recommendations,
		quality_grade: data_quality.grade,
	};
}
