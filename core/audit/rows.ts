import { TOPICS, type Audit, type AuditedWorkflow, type AuditFinding } from './types';

/** A finding with its workflow beside it; the workflow's fields are null for one about the instance. */
export interface AuditRow extends AuditFinding {
	workflowId: string | null;
	workflowName: string | null;
	workflowUrl: string | null;
	workflowState: AuditedWorkflow['state'] | null;
}

/** Each workflow's findings together, then the instance's. */
export function findingRows({ workflows, instanceFindings }: Audit): AuditRow[] {
	const row = (finding: AuditFinding, workflow?: AuditedWorkflow): AuditRow => ({
		workflowId: workflow?.id ?? null,
		workflowName: workflow?.name ?? null,
		workflowUrl: workflow?.url ?? null,
		workflowState: workflow?.state ?? null,
		...finding,
	});
	return [
		...workflows.flatMap((workflow) => workflow.findings.map((finding) => row(finding, workflow))),
		...instanceFindings.map((finding) => row(finding)),
	];
}

/** The findings as flat records, after one for each part that was not checked, so that none is overlooked. */
export function auditRows(audit: Audit): AuditRow[] {
	const gaps = audit.notChecked.map(({ part, reason }): AuditFinding => ({
		severity: 'info',
		rule: 'not-checked',
		topic: TOPICS.notChecked,
		node: null,
		message: `${part}: ${reason}`,
		remedy: 'decision',
	}));
	return [
		...findingRows({ ...audit, workflows: [], instanceFindings: gaps }),
		...findingRows(audit),
	];
}
