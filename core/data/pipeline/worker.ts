// The entry of a worker thread.
import type { MessagePort } from 'node:worker_threads';
import { ClearsightError } from '../../common/errors';
import { eachJob } from './each';
import { activityJob, dashboardJob, planJob, profileJob } from './jobs';
import { remoteModel } from './model-bridge';
import { queryJob } from './query';
import { reportJob } from './report';
import { tidyUp } from './tidy-up';
import type { Helpers } from './types';

const jobs = {
	profile: profileJob,
	plan: planJob,
	dashboard: dashboardJob,
	each: eachJob,
	report: reportJob,
	query: queryJob,
	activity: activityJob,
};
export type Jobs = typeof jobs;

export interface Assignment {
	job: keyof Jobs;
	request: unknown;
	model?: { name: string; port: MessagePort };
}

/** An error's own fields do not survive the way back, so a refusal travels as a value. */
export type Outcome =
	{ result: unknown } | { refusal: Pick<ClearsightError, 'message' | 'advice' | 'code'> };

export default async function work({ job, request, model }: Assignment): Promise<Outcome> {
	const run = jobs[job] as (request: unknown, helpers: Helpers) => Promise<unknown>;
	try {
		return {
			result: await run(request, model ? { model: remoteModel(model.name, model.port) } : {}),
		};
	} catch (error) {
		if (!(error instanceof ClearsightError)) throw error;
		return { refusal: { message: error.message, advice: error.advice, code: error.code } };
	} finally {
		setImmediate(tidyUp);
	}
}
