import { z } from 'zod/v3';
import { optional, text } from '../define';

/** Short, as an agent pays for it in every turn. A mistake's message lists all the functions. */
export const FORMULA_HELP =
	'Formulas: Sum([Profit])/Sum([Sales]), SumIf([Amount],[Status]="paid"), Average, Median, Count(), CountIf, Distinct, Share';

export const filterArgument = (): z.ZodOptional<z.ZodString> => text('e.g. [Status]="paid"');

const metric = z.object({
	name: z.string(),
	formula: z.string(),
	format: optional(z.enum(['number', 'money', 'percent', 'multiple', 'duration'])),
	good: optional(z.enum(['up', 'down', 'neither'])),
});

export const metricsArgument = optional(z.array(metric), 'e.g. Sum([Profit])/Sum([Sales])');
