import { z } from 'zod/v3';
import { briefFigures } from '../data/pipeline/brief';
import type { Presented } from '../data/pipeline/types';
import { optional } from './define';
import type { Answer, ToolContext } from './types';

/** Those that are one file each, which a link can hand over. */
export const formats = (
	description: string,
): z.ZodOptional<z.ZodArray<z.ZodEnum<['html', 'pdf']>>> =>
	optional(z.array(z.enum(['html', 'pdf'])), description);

/** Hands the files to the user, and tells the model their addresses and the findings. */
export async function dashboardAnswer(
	{ figures, files }: Presented,
	context: ToolContext,
): Promise<Answer> {
	const delivered = [];
	for (const { fileName, mimeType, data } of files) {
		const url = await context.deliver({ fileName, mimeType, data: Buffer.from(data) });
		delivered.push({ fileName, ...(url ? { url } : { note: 'Handed over, with no link.' }) });
	}
	const warnings = [...figures.meta.warnings, ...files.flatMap((file) => file.warnings ?? [])];
	return {
		files: delivered,
		summary: figures.summary,
		warnings: [...new Set(warnings)],
		...briefFigures(figures),
	};
}
