import type { Catalog } from '../workflows/catalog/types';

export const AUDIT_VERSION = 1;

/** Gravest first. `info` is something to know, not a fault. */
export const SEVERITIES = ['critical', 'high', 'medium', 'low', 'info'] as const;
export type AuditSeverity = (typeof SEVERITIES)[number];

/** Who can put it right: the Fix operation, someone in n8n, or someone outside it. */
export type Remedy = 'automatic' | 'decision' | 'elsewhere';

/** The kinds of problem, in a reader's words. */
export const TOPICS = {
	secrets: 'Exposed secrets',
	errors: 'Will fail',
	warnings: 'May fail',
	open: 'No authentication',
	personal: 'Personal data',
	unhandled: 'No error handling',
	unsafe: 'Unsafe input',
	kept: 'Keeps all run data',
	credentials: 'Unused credentials',
	abandoned: 'Abandoned',
	powerful: 'Powerful nodes',
	instance: 'Instance',
	notChecked: 'Not checked',
} as const;
export type Topic = (typeof TOPICS)[keyof typeof TOPICS];

export interface AuditFinding {
	severity: AuditSeverity;
	/** A validation rule, one of the audit's own checks, or `n8n-…` for a section of n8n's audit. */
	rule: string;
	topic: Topic;
	node: string | null;
	property?: string;
	message: string;
	remedy: Remedy;
}

export interface AuditedWorkflow {
	id: string;
	name: string;
	url: string;
	/** What was checked. Of an archived workflow, only what it stores: secrets and pinned data. */
	state: 'published' | 'draft' | 'archived';
	findings: AuditFinding[];
}

export interface NotChecked {
	part: string;
	reason: string;
}

/** Plain JSON that holds no secret whole. */
export interface Audit {
	version: number;
	instance: string;
	auditedAt: string;
	summary: {
		workflowsChecked: number;
		workflowsWithFindings: number;
		findings: number;
	} & Record<AuditSeverity, number>;
	/** Those with findings, the gravest first. */
	workflows: AuditedWorkflow[];
	/** Findings that belong to no workflow. */
	instanceFindings: AuditFinding[];
	notChecked: NotChecked[];
}

export interface AuditOptions {
	catalog: Catalog;
	/** Only workflows with all of these tags, and nothing about the instance as a whole. */
	tags?: string[];
	/** Default: 90. */
	abandonedAfterDays?: number;
	/** Default: `info`, which is everything. */
	minSeverity?: AuditSeverity;
	disabledRules?: readonly string[];
	/** Let n8n ask its maker's server for newer releases, as part of its own audit. Default: false. */
	checkForUpdates?: boolean;
	/** Default: the present. */
	now?: Date;
}
