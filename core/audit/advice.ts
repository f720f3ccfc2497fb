// What the audit's dashboard says beside its figures.
import type { Insight, Recommendation } from '../data/findings/types';
import { listOf, plural } from '../workflows/validate/wording';
import { findingRows } from './rows';
import { SEVERITIES, TOPICS, type Audit } from './types';

const MOST = 5;
const MOST_NAMED = 3;

/** What to do about a topic's findings, the most urgent first. */
const ADVICE: [topic: string, title: string, text: string][] = [
	[
		TOPICS.secrets,
		'Replace the exposed secrets',
		'Have each one reissued, and keep the new one in a credential. Deleting it from the workflow is not enough: old versions and exports still hold it.',
	],
	[
		TOPICS.errors,
		'Repair what will fail',
		"Start with the published workflows. Workflow Validator's Fix operation makes the repairs that are marked automatic.",
	],
	[
		TOPICS.open,
		'Protect the open addresses',
		'Add authentication to each webhook or form that is not meant for the public.',
	],
	[
		TOPICS.personal,
		'Unpin personal data',
		'Put made-up values in its place before the workflow is exported or shared.',
	],
	[
		TOPICS.unhandled,
		'Choose an error workflow',
		'One workflow with an Error Trigger can report the failures of all the others.',
	],
	[
		TOPICS.credentials,
		'Clear out unused credentials',
		'Delete those that nobody needs, and revoke them at their issuers.',
	],
	[TOPICS.abandoned, 'Archive abandoned workflows', 'An archived workflow can be restored.'],
];

export function auditAdvice(audit: Audit): Recommendation[] {
	const faults = findingRows(audit).filter(({ severity }) => severity !== 'info');
	return ADVICE.filter(([topic]) => faults.some((row) => row.topic === topic))
		.slice(0, MOST)
		.map(([, title, text]) => ({ title, text, source: 'rules' }));
}

/** The gravest topics, each with the workflows that it is found in. */
export function auditInsights(audit: Audit): Insight[] {
	const rows = findingRows(audit).sort(
		(a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
	);
	const topics = new Set(
		rows.filter(({ severity }) => severity !== 'info').map(({ topic }) => topic),
	);
	return [...topics].slice(0, MOST).map((topic, place) => {
		const own = rows.filter((row) => row.topic === topic);
		const names = [
			...new Map(own.map((row) => [row.workflowId, row.workflowName])).values(),
		].filter((name) => name !== null);
		const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
		const where = names.length > 0 ? ` in ${listOf(names.slice(0, MOST_NAMED))}${more}` : '';
		return {
			kind: 'audit',
			text: `${topic}: ${plural(own.length, 'finding')}${where}.`,
			score: MOST - place,
			tone: own[0].severity === 'low' ? 'neutral' : 'bad',
			figures: { topic, findings: own.length, workflows: names.length },
		};
	});
}
