import { ClearsightError } from '../common/errors';
import { redactText, type Scrub } from '../common/secrets';
import { InstanceError, listCredentials } from '../workflows/instance';
import type { InstanceClient } from '../workflows/instance/types';
import { RULES } from '../workflows/validate';
import { requireOneOf } from '../workflows/validate/select';
import { ABANDONED_WORKFLOW, markAbandoned } from './abandoned';
import { UNUSED_CREDENTIAL, unusedCredentials } from './credentials';
import { credentialsInNoDraft, mergeN8nAudit, N8N_RULES, readN8nAudit } from './n8n-audit';
import { surveyWorkflows, type Survey } from './survey';
import {
	AUDIT_VERSION,
	SEVERITIES,
	type Audit,
	type AuditedWorkflow,
	type AuditFinding,
	type AuditOptions,
	type AuditSeverity,
	type NotChecked,
} from './types';

/** The checks that need the instance, and so are no validation rules. */
export const AUDIT_RULES = [ABANDONED_WORKFLOW, UNUSED_CREDENTIAL, ...N8N_RULES];

const DAY_MS = 86_400_000;

/** Checks every workflow and credential that the API key may read. It changes nothing. */
export async function auditInstance(client: InstanceClient, options: AuditOptions): Promise<Audit> {
	const {
		abandonedAfterDays = 90,
		minSeverity = 'info',
		disabledRules = [],
		now = new Date(),
	} = options;
	requireOneOf('severity', [minSeverity], SEVERITIES);
	requireOneOf('rule', disabledRules, [...RULES.map(({ id }) => id), ...AUDIT_RULES]);
	if (!(abandonedAfterDays > 0)) {
		const message = `A workflow cannot count as abandoned after ${abandonedAfterDays} days.`;
		throw new ClearsightError(message, 'Give a number above zero.', 'invalid_option');
	}

	const { survey, ofInstance, notChecked } = await gather(
		client,
		options,
		new Date(now.getTime() - abandonedAfterDays * DAY_MS),
	);
	const shown = (findings: AuditFinding[], scrub: Scrub): AuditFinding[] =>
		findings
			.filter(
				({ rule, severity }) =>
					!disabledRules.includes(rule) && rank(severity) <= rank(minSeverity),
			)
			.map((finding) => scrubbed(finding, scrub))
			.sort((a, b) => rank(a.severity) - rank(b.severity));
	const workflows = [...survey.workflows.values()]
		.map(({ id, name, url, state, findings, scrub }) => ({
			id,
			name: scrub(name),
			url,
			state,
			findings: shown(findings, scrub),
		}))
		.filter(({ findings }) => findings.length > 0)
		.sort(gravestFirst);
	const instanceFindings = options.tags?.length ? [] : shown(ofInstance, redactText);

	const all = [...workflows.flatMap(({ findings }) => findings), ...instanceFindings];
	return {
		version: AUDIT_VERSION,
		instance: client.baseUrl,
		auditedAt: now.toISOString(),
		summary: {
			workflowsChecked: survey.workflows.size,
			workflowsWithFindings: workflows.length,
			findings: all.length,
			...countsOf(all),
		},
		workflows,
		instanceFindings,
		notChecked,
	};
}

async function gather(
	client: InstanceClient,
	options: AuditOptions,
	abandonedSince: Date,
): Promise<{ survey: Survey; ofInstance: AuditFinding[]; notChecked: NotChecked[] }> {
	const notChecked: NotChecked[] = [];
	/** A part that n8n refuses or fails on is named, and the rest goes on. A wrong key or address is an error. */
	async function attempt<T>(
		part: string,
		work: () => Promise<T>,
		isOptional = true,
	): Promise<T | undefined> {
		try {
			return await work();
		} catch (error) {
			if (!(error instanceof InstanceError) || !error.status || error.status === 401) throw error;
			if (!isOptional && error.status !== 403) throw error;
			notChecked.push({ part, reason: `${error.message}. ${error.advice}` });
			return undefined;
		}
	}
	const isOn = (rule: string): boolean => !options.disabledRules?.includes(rule);

	const read = await attempt('Workflows', () => surveyWorkflows(client, options), false);
	const survey: Survey = read ?? {
		workflows: new Map(),
		usedCredentials: new Set(),
		calledWorkflows: new Set(),
	};
	const sections = N8N_RULES.some(isOn)
		? await attempt("n8n's own audit", () => readN8nAudit(client, options.checkForUpdates))
		: undefined;
	if (isOn(ABANDONED_WORKFLOW)) {
		await attempt('Abandoned workflows', () => markAbandoned(client, survey, abandonedSince));
	}

	// n8n's list knows of workflows that this key may not read, so it comes first.
	let credentials = sections && credentialsInNoDraft(sections);
	if (!credentials && isOn(UNUSED_CREDENTIAL) && !options.tags?.length) {
		if (read)
			credentials = await attempt('Unused credentials', () =>
				listCredentials(client, { includeUsage: false }),
			);
		else
			notChecked.push({ part: 'Unused credentials', reason: 'The workflows could not be read.' });
	}
	const ofInstance = [
		...unusedCredentials(credentials ?? [], survey.usedCredentials),
		...mergeN8nAudit(sections ?? [], survey),
	];
	return { survey, ofInstance, notChecked };
}

function scrubbed(finding: AuditFinding, scrub: Scrub): AuditFinding {
	const { node, property, message } = finding;
	return {
		...finding,
		node: node && scrub(node),
		...(property && { property: scrub(property) }),
		message: scrub(message),
	};
}

function rank(severity: AuditSeverity): number {
	return SEVERITIES.indexOf(severity);
}

function countsOf(findings: AuditFinding[]): Record<AuditSeverity, number> {
	const counts = { critical: 0, high: 0, medium: 0, low: 0, info: 0 };
	for (const { severity } of findings) counts[severity]++;
	return counts;
}

function gravestFirst(one: AuditedWorkflow, other: AuditedWorkflow): number {
	const [a, b] = [countsOf(one.findings), countsOf(other.findings)];
	const deciding = SEVERITIES.find((severity) => a[severity] !== b[severity]);
	return deciding ? b[deciding] - a[deciding] : one.name.localeCompare(other.name);
}
