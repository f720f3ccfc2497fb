import type { Position } from '../../core/common/json-text';
import type {
	Finding,
	FixOptions,
	ListedFix,
	Report,
	ValidateOptions,
} from '../../core/workflows/validate/types';

export interface CheckOptions extends ValidateOptions {
	fix?: false | Pick<FixOptions, 'confidence' | 'rules'>;
}

export type PlacedFinding = Finding & Position;

export interface WorkflowResult extends Pick<Report, 'valid' | 'summary'> {
	workflowId?: string;
	workflowName?: string;
	errors: PlacedFinding[];
	warnings: PlacedFinding[];
	suggestions: PlacedFinding[];
	/** With `--fix`: those applied. */
	fixes?: ListedFix[];
}

export interface FileResult {
	file: string;
	workflows: WorkflowResult[];
	/** Why the file could not be read or written. */
	failure?: string;
}

export type Level = 'error' | 'warning' | 'suggestion';

export function findingsOf(result: WorkflowResult): (PlacedFinding & { level: Level })[] {
	const at = (level: Level) => (finding: PlacedFinding) => ({ ...finding, level });
	return [
		...result.errors.map(at('error')),
		...result.warnings.map(at('warning')),
		...result.suggestions.map(at('suggestion')),
	];
}

export type Totals = Record<
	'files' | 'failedFiles' | 'workflows' | 'errors' | 'warnings' | 'suggestions' | 'fixes',
	number
>;

export function totalsOf(files: FileResult[]): Totals {
	const workflows = files.flatMap((file) => file.workflows);
	const count = (key: 'errors' | 'warnings' | 'suggestions' | 'fixes'): number =>
		workflows.reduce((total, workflow) => total + (workflow[key]?.length ?? 0), 0);
	return {
		files: files.length,
		failedFiles: files.filter(({ failure }) => failure).length,
		workflows: workflows.length,
		errors: count('errors'),
		warnings: count('warnings'),
		suggestions: count('suggestions'),
		fixes: count('fixes'),
	};
}
