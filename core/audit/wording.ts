import { plural } from '../workflows/validate/wording';
import { SEVERITIES, type Audit, type AuditSeverity, type Remedy } from './types';

export const REMEDIES: Record<Remedy, string> = {
	automatic: 'Automatic',
	decision: 'Needs a decision',
	elsewhere: 'Needs action elsewhere',
};

export function severityLabel(severity: AuditSeverity): string {
	return severity[0].toUpperCase() + severity.slice(1);
}

/** The audit in a sentence or two. */
export function auditSummary({ summary, notChecked }: Audit): string {
	const checked = `The audit checked ${plural(summary.workflowsChecked, 'workflow')}`;
	const counts = SEVERITIES.filter((each) => summary[each] > 0).map(
		(each) => `${summary[each]} ${each === 'info' ? 'for information' : each}`,
	);
	const result =
		summary.findings === 0
			? `${checked} and found nothing.`
			: `${checked} and has ${plural(summary.findings, 'finding')}: ${counts.join(', ')}.`;
	const gaps = notChecked.map(({ part }) => part).join('; ');
	return gaps ? `${result} Not checked: ${gaps}.` : result;
}
