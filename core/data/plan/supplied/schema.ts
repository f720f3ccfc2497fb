import { z } from 'zod';
import { ClearsightError, messageOf } from '../../../common/errors';
import { isRecord } from '../../../common/records';
import { TIME_STEPS } from '../charts/step';
import { OUTCOMES } from '../runs/outcomes';
import { RUN_LOG_ROLES } from '../runs/types';
import { DOMAINS } from '../../recipes/types';
import { COMPARISONS, PRESET_NAMES } from '../../query/time/reporting';
import { PLAN_VERSION } from '../types';
import { CHART_TYPES, MEASURE_AGGREGATIONS } from '../../query/types';

const text = z.string().min(1);
const cell = z.union([z.string(), z.number()]);
// Ids name image files.
const id = z.string().regex(/^[\w-]{1,80}$/, 'Use up to 80 letters, digits, "_" and "-"');

const condition = z.strictObject({
	column: text,
	op: z.enum(['in', 'not_in', 'gt', 'gte', 'lt', 'lte', 'contains', 'missing', 'present']),
	value: z.union([cell, z.array(cell)]).optional(),
});

/** A column's name stands for an object that has only `column`. */
const named = (value: unknown): unknown =>
	typeof value === 'string' || value === null ? { column: value } : value;

const measure = z.preprocess(
	named,
	z.strictObject({
		formula: text.optional(),
		definition: text.optional(),
		timeless: z.boolean().optional(),
		// These six are how version 1 stated a figure.
		column: text.nullable().optional(),
		aggregation: z.enum(MEASURE_AGGREGATIONS).optional(),
		since: text.optional(),
		times: text.optional(),
		where: z.array(condition).optional(),
		matching: z.array(condition).optional(),
		label: text.optional(),
		format: z
			.strictObject({
				kind: z.enum(['number', 'money', 'percent', 'duration', 'date', 'time_of_day', 'text']),
				currency: text.optional(),
				scale: z.number().positive().optional(),
				unit: text.optional(),
			})
			.optional(),
		good: z.enum(['up', 'down', 'neither']).optional(),
	}),
);

const grouping = z.preprocess(
	named,
	z.strictObject({
		column: text,
		formula: text.optional(),
		step: z.enum(TIME_STEPS).optional(),
		part: z.enum(['weekday', 'hour', 'month']).optional(),
		limit: z.number().int().min(2).max(200).optional(),
		order: z.array(z.string()).optional(),
	}),
);

const chart = z.strictObject({
	id: id.optional(),
	type: z.enum(CHART_TYPES),
	title: text.optional(),
	rationale: text.optional(),
	spec: z
		.strictObject({
			measures: z.array(measure).optional(),
			x: grouping.optional(),
			split: grouping.optional(),
		})
		.default({}),
});

const kpi = z.strictObject({
	id: id.optional(),
	kind: z.enum(['value', 'growth', 'top']).default('value'),
	label: text.optional(),
	measure: measure.optional(),
	dimension: text.optional(),
	optional: z.boolean().optional(),
	target: z
		.union([
			z.strictObject({ value: z.number() }),
			z.strictObject({ column: text }),
			z.strictObject({ formula: text }),
		])
		.optional(),
});

const attention = z.strictObject({
	id,
	title: text,
	by: text,
	key: text.optional(),
	where: text.optional(),
	having: text.optional(),
	measures: z.array(measure).min(1),
	show: z.array(text).default([]),
	lowest_first: z.boolean().optional(),
});

const runLog = z.strictObject({
	outcomes: z.record(z.enum(OUTCOMES), z.string()).optional(),
	columns: z.record(z.enum(RUN_LOG_ROLES), text),
	confidence: z.record(z.enum(RUN_LOG_ROLES), z.number()).optional(),
	time_saved: z
		.array(z.strictObject({ workflow: text.optional(), minutes: z.number().nonnegative() }))
		.optional(),
});

const plan = z
	.strictObject({
		version: z.number().int().positive(),
		domain: z.enum(DOMAINS),
		title: text,
		row_noun: z.strictObject({ one: text, many: text }),
		roles: z
			.strictObject({
				primary_measure: text.nullable(),
				primary_date: text.nullable(),
				dimensions: z.array(text),
				secondary_measures: z.array(text),
				ignore: z.array(text),
			})
			.partial(),
		measure,
		filter: text,
		period: z.enum(PRESET_NAMES),
		compare_with: z.enum(COMPARISONS),
		where: z.array(condition),
		kpis: z.array(kpi).min(1).max(8),
		charts: z.array(chart).max(12),
		recipe: z.strictObject({ id: text, columns: z.record(z.union([text, z.array(text)])) }),
		attention: z.array(attention).max(6),
		doubts: z.array(text),
		run_log: runLog,
		plan_source: z.enum(['llm', 'fallback']),
		model_used: z.string().nullable(),
		warning: z.string().nullable(),
	})
	.partial();

export type SuppliedPlan = z.infer<typeof plan>;
export type SuppliedMeasure = z.infer<typeof measure>;
export type SuppliedKpi = z.infer<typeof kpi>;
export type SuppliedChart = z.infer<typeof chart>;

export function refusePlan(reason: string, advice = 'Mend the plan, or remove it.'): never {
	throw new ClearsightError(`The plan cannot be used: ${reason}.`, advice, 'invalid_plan');
}

export function parsePlan(given: object | string): SuppliedPlan {
	let value: unknown = given;
	try {
		if (typeof given === 'string') value = JSON.parse(given);
	} catch (error) {
		refusePlan(`it is not JSON (${messageOf(error)})`);
	}
	if (!isRecord(value)) refusePlan('it is not a JSON object');
	if (typeof value.version === 'number' && value.version > PLAN_VERSION) {
		refusePlan(
			`it has version ${value.version}, and this release reads up to ${PLAN_VERSION}`,
			'Update the package, or make the plan again.',
		);
	}
	const result = plan.safeParse(value);
	if (result.success) return result.data;
	const faults = result.error.issues.slice(0, 3).map(({ path, message }) => {
		const place = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
		return `${place.join('').slice(1) || 'at the top'}: ${message}`;
	});
	return refusePlan(faults.join('; '));
}
