import type { Operation } from '../edit/types';

export type ValidationProfile = 'minimal' | 'runtime' | 'ai-friendly' | 'strict';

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
	property?: string;
	message: string;
	fix?: Fix;
}

export interface Fix {
	description: string;
	confidence: 'high' | 'medium' | 'low';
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
