import type { Noun } from '../language/types';
import type { AggregationPin } from '../profile/types';
import type { ChartPlan, KpiPlan, Measure, Roles } from '../query/types';
import type { Table } from '../table/types';
import type { RunLogOptions, RunLogPlan } from './runs/types';

export type { RunLogColumns, RunLogOptions, RunLogPlan } from './runs/types';

/** Users pin plans in their workflows, so a change of shape needs a new version and a migration. */
export const PLAN_VERSION = 2;

export const DOMAINS = ['revenue', 'support', 'calls', 'chat', 'workflow_runs', 'generic'] as const;
export type Domain = (typeof DOMAINS)[number];

/** Plain JSON. Columns are named as in the profile. */
export interface Plan {
	version: number;
	domain: Domain;
	title: string;
	row_noun: Noun;
	roles: Roles;
	/** What the trend, the findings and the summary are about. */
	measure: Measure;
	/** A condition: the rows that count in every figure. */
	filter?: string;
	/** The headline first. */
	kpis: KpiPlan[];
	charts: ChartPlan[];
	/** Only in the plan of a run log. */
	run_log?: RunLogPlan;
	plan_source: 'llm' | 'fallback';
	model_used: string | null;
	warning: string | null;
}

/** Any chat model: one of n8n's, an OpenAI-compatible gateway, or the caller's own. */
export interface Model {
	name: string;
	complete(request: { system: string; user: string }, signal?: AbortSignal): Promise<string>;
}

export interface PlanOptions {
	/** Only a model needs it: it is shown five rows. */
	table?: Table;
	model?: Model;
	/** What the reader wants to know, in words. */
	goal?: string;
	/** Roles that are given are kept; the rest are chosen. */
	roles?: Partial<Roles>;
	aggregations?: AggregationPin[];
	/** A whole plan or part of one, as an object or as JSON text. No model is asked. */
	plan?: object | string;
	/** Whether the table is a run log, or which columns make it one. Default: it is recognised. */
	runLog?: boolean | RunLogOptions;
	/** Keeps every cell value from the model. */
	hideValues?: boolean;
	signal?: AbortSignal;
}
