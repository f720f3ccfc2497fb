import { z } from 'zod/v3';
import { readActivity } from '../../activity';
import { packActivity } from '../../data/pipeline/activity';
import { runInThread } from '../../data/pipeline/pool';
import { defineTool, optional } from '../define';
import { dashboardAnswer, formats } from '../files';

/** The cells are bare numbers. */
const UNITS: Record<string, string> = { duration: ' (seconds)', percent: ' (0 to 1)' };

export const activity = defineTool({
	name: 'get_activity',
	description: 'Report on recent runs: success rate, failures, durations.',
	access: 'readOnly',
	schema: z.object({
		days: optional(z.number(), 'Default: 7'),
		workflows: optional(z.array(z.string()), 'Names or ids'),
		tags: optional(z.array(z.string())),
		formats: formats('Also make a dashboard'),
	}),
	whenCut: 'Ask about fewer workflows, or make the dashboard.',
	async run({ days, workflows, tags, formats = [] }, context) {
		const { timeZone, ownExecution, signal } = context;
		const options = { days, workflows, tags, timeZone, ownExecution };
		const runs = packActivity(await readActivity(await context.client(), options));
		const built = await runInThread('activity', { activity: runs, formats }, { signal });
		const tables = built.figures.tables.map(({ title, columns, rows, total_rows }) => ({
			title,
			columns: columns.map(({ label, format }) => label + (UNITS[format.kind] ?? '')),
			rows,
			total_rows,
		}));
		return { ...(await dashboardAnswer(built, context)), tables };
	},
});
