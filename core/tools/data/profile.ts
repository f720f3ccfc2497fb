import { z } from 'zod/v3';
import { briefProfile } from '../../data/pipeline/brief';
import { runInThread } from '../../data/pipeline/pool';
import { defineTool, offset } from '../define';
import { Page } from '../fit';
import { tableArguments, tableRequest } from './source';

export const profileTable = defineTool({
	name: 'profile_table',
	description:
		"Describe the user's table: its columns' types, ranges and common values. Call this first.",
	access: 'readOnly',
	schema: z.object({ ...tableArguments, offset: offset() }),
	async run(args, context) {
		const request = await tableRequest(args, context);
		const brief = briefProfile(await runInThread('profile', request, { signal: context.signal }));
		return { ...brief, columns: new Page(brief.columns, args.offset) };
	},
});
