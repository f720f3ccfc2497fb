import type { Catalog } from '../catalog/types';
import type { Workflow } from '../catalog/workflow';
import type { Operation } from '../edit/types';

export const PROFILES = ['minimal', 'runtime', 'ai-friendly', 'strict'] as const;
export type ValidationProfile = (typeof PROFILES)[number];

export type FindingType =
	| 'missing_required'
	| 'invalid_value'
	| 'type_mismatch'
	| 'invalid_reference'
	| 'invalid_expression'
	| 'best_practice'
	| 'deprecated'
	| 'performance'
	| 'security';

export interface Finding {
	rule: string;
	type: FindingType;
	/** The node's name; null for the workflow as a whole. */
	node: string | null;
	/** A path within the node, such as `parameters.url`, or within the workflow. */
	property?: string;
	message: string;
	/** With the `ai-friendly` and `strict` profiles, a finding has one of these two. */
	allowed?: unknown[];
	example?: string;
	fix?: Fix;
}

export type Confidence = 'high' | 'medium' | 'low';

export interface Fix {
	description: string;
	confidence: Confidence;
	operations: Operation[];
}

export interface Report {
	valid: boolean;
	errors: Finding[];
	warnings: Finding[];
	suggestions: Finding[];
	summary: {
		totalNodes: number;
		enabledNodes: number;
		triggerNodes: number;
		validConnections: number;
		invalidConnections: number;
		expressionsValidated: number;
		errorCount: number;
		warningCount: number;
	};
}

export interface ValidateOptions {
	catalog: Catalog;
	/** Default: `runtime`. */
	profile?: ValidationProfile;
	/** Each is on by default. The workflow's structure is always checked. */
	validateNodes?: boolean;
	validateConnections?: boolean;
	validateExpressions?: boolean;
	disabledRules?: readonly string[];
}

export interface FixOptions extends Omit<ValidateOptions, 'profile'> {
	/** The lowest confidence that is applied. Default: `high`. */
	confidence?: Confidence;
	/** Only the fixes of these rules. Default, and when empty: all. */
	rules?: readonly string[];
}

/** A fix, with the finding that it answers. */
export interface ListedFix extends Fix, Pick<Finding, 'rule' | 'node' | 'property'> {}

export interface FixResult {
	workflow: Workflow;
	/** Those applied, in order. */
	fixes: ListedFix[];
	/** Those not applied: below the confidence, of another rule, or causing a new error. */
	skipped: ListedFix[];
}
