import { z } from 'zod';
import { CHART_TYPES, MEASURE_AGGREGATIONS } from '../../query/types';

/** A part that a model got wrong is left out, and does not spoil the rest. */
const loose = <T extends z.ZodTypeAny>(schema: T): z.ZodCatch<z.ZodOptional<T>> =>
	schema.optional().catch(undefined);

const words = (longest: number): z.ZodString => z.string().trim().min(1).max(longest);

const measure = z.preprocess(
	(value) => (typeof value === 'string' || value === null ? { column: value } : value),
	z.object({
		column: z.string().nullable().default(null),
		aggregation: loose(z.enum(MEASURE_AGGREGATIONS)),
	}),
);

const chart = z.object({
	type: z.enum(CHART_TYPES),
	title: loose(words(100)),
	rationale: loose(words(300)),
	measures: z.array(measure).min(1).max(12).nullish(),
	x: z.string().nullish(),
	split: z.string().nullish(),
});

const answer = z.object({
	title: loose(words(80)),
	recipe: loose(z.string()),
	recipe_columns: loose(z.record(z.string())),
	metrics: loose(z.array(loose(z.object({ name: words(60), formula: words(500) })))),
	primary_measure: loose(z.string().nullable()),
	primary_date: loose(z.string().nullable()),
	dimensions: loose(z.array(z.string())),
	secondary_measures: loose(z.array(z.string())),
	charts: z.array(loose(chart)).min(1).max(50),
});

export type ModelAnswer = z.infer<typeof answer>;
export type ModelChart = z.infer<typeof chart>;

export function parseAnswer(value: unknown): ModelAnswer {
	const result = answer.safeParse(value);
	if (!result.success) throw new Error('its answer was not a plan');
	return result.data;
}
