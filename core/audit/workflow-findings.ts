import { publishedVersion } from '../workflows/instance';
import type { StoredWorkflow } from '../workflows/instance/types';
import { RULES, validateWorkflow } from '../workflows/validate';
import type { Finding } from '../workflows/validate/types';
import {
	TOPICS,
	type AuditedWorkflow,
	type AuditFinding,
	type AuditOptions,
	type AuditSeverity,
	type Remedy,
	type Topic,
} from './types';

interface Weight {
	topic: Topic;
	/** In a published workflow, and in one that is not. */
	severity: [live: AuditSeverity, idle: AuditSeverity];
	remedy?: Remedy;
	/** The harm is in its being saved, whether or not the workflow runs. */
	isStored?: true;
}

const SECRET: Weight = {
	topic: TOPICS.secrets,
	severity: ['critical', 'critical'],
	remedy: 'elsewhere',
	isStored: true,
};
const BY_RULE = new Map<string, Weight>([
	['hardcoded-secret', SECRET],
	['pinned-secret', SECRET],
	[
		'pinned-personal-data',
		{ topic: TOPICS.personal, severity: ['medium', 'medium'], isStored: true },
	],
	['open-endpoint', { topic: TOPICS.open, severity: ['high', 'low'] }],
	['no-error-handling', { topic: TOPICS.unhandled, severity: ['medium', 'medium'] }],
	['keeps-execution-data', { topic: TOPICS.kept, severity: ['low', 'low'] }],
]);
const ERROR: Weight = { topic: TOPICS.errors, severity: ['high', 'medium'] };
const UNSAFE: Weight = { topic: TOPICS.unsafe, severity: ['medium', 'low'] };
const WARNING: Weight = { topic: TOPICS.warnings, severity: ['medium', 'low'] };

export function stateOf(workflow: StoredWorkflow): AuditedWorkflow['state'] {
	if (workflow.isArchived) return 'archived';
	return publishedVersion(workflow) ? 'published' : 'draft';
}

/** What validation finds in the version that runs, and what any version stores. */
export function workflowFindings(workflow: StoredWorkflow, options: AuditOptions): AuditFinding[] {
	const published = publishedVersion(workflow);
	const checked = published ?? workflow;
	const isLive = stateOf(workflow) === 'published';
	const findings = weigh(checked, isLive, options).filter(
		({ rule }) => !workflow.isArchived || BY_RULE.get(rule)?.isStored,
	);
	if (checked.versionId === workflow.versionId) return findings;

	const keyOf = ({ node, message }: AuditFinding): string => `${node}\n${message}`;
	const known = new Set(findings.map(keyOf));
	const inDraft = weigh(workflow, false, options)
		.filter((finding) => finding.rule === 'hardcoded-secret' && !known.has(keyOf(finding)))
		.map((finding) => ({ ...finding, message: `In the unpublished draft: ${finding.message}` }));
	return [...findings, ...inDraft];
}

function weigh(
	workflow: StoredWorkflow,
	isLive: boolean,
	{ catalog, disabledRules = [] }: AuditOptions,
): AuditFinding[] {
	const { errors, warnings, suggestions } = validateWorkflow(workflow, {
		catalog,
		profile: 'strict',
		disabledRules: disabledRules.filter((rule) => RULES.some(({ id }) => id === rule)),
	});
	const weighed = (finding: Finding, usual?: Weight): AuditFinding[] => {
		const { rule, type, node, property, message, fix } = finding;
		const isUnsafe = type === 'security' && usual !== ERROR;
		const weight = BY_RULE.get(rule) ?? (isUnsafe ? UNSAFE : usual);
		if (!weight) return [];
		const remedy = weight.remedy ?? (fix?.confidence === 'high' ? 'automatic' : 'decision');
		const severity = weight.severity[isLive ? 0 : 1];
		return [
			{ severity, rule, topic: weight.topic, node, ...(property && { property }), message, remedy },
		];
	};
	return [
		...errors.flatMap((finding) => weighed(finding, ERROR)),
		...warnings.flatMap((finding) => weighed(finding, WARNING)),
		...suggestions.flatMap((finding) => weighed(finding)),
	];
}
