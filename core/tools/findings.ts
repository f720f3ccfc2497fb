import type { Finding, Report } from '../workflows/validate/types';
import type { Answer } from './types';

type Findings = Pick<Report, 'valid' | 'errors' | 'warnings'>;

/** Errors first, so that a cut takes warnings. A fix is named; its operations are for fix_workflow. */
export function briefFindings({ valid, errors, warnings }: Findings): Answer & {
	findings: Answer[];
} {
	const brief =
		(severity: string) =>
		({ type, fix, ...finding }: Finding): Answer => ({
			severity,
			...finding,
			fix: fix && `${fix.description} (${fix.confidence} confidence)`,
		});
	return {
		valid,
		errorCount: errors.length,
		warningCount: warnings.length,
		findings: [...errors.map(brief('error')), ...warnings.map(brief('warning'))],
	};
}
