// What the audit's dashboard says beside its figures.
import type { Translator } from '../data/language';
import type { Insight, Recommendation } from '../data/findings/types';
import { listOf } from '../workflows/validate/wording';
import { findingRows } from './rows';
import { topicLabel } from './summary';
import { SEVERITIES, TOPICS, type Audit } from './types';

const MOST = 5;
const MOST_NAMED = 3;

/** The topics that call for something, the most urgent first. */
const ADVISED = [
	'secrets',
	'errors',
	'open',
	'personal',
	'unhandled',
	'credentials',
	'abandoned',
] as const;

export function auditAdvice(audit: Audit, t: Translator): Recommendation[] {
	const faults = findingRows(audit).filter(({ severity }) => severity !== 'info');
	return ADVISED.filter((id) => faults.some(({ topic }) => topic === TOPICS[id]))
		.slice(0, MOST)
		.map((id) => ({
			title: t(`audit.advice.${id}.title`),
			text: t(`audit.advice.${id}.text`),
			source: 'rules',
		}));
}

/** The gravest topics, each with the workflows that it is found in. */
export function auditInsights(audit: Audit, t: Translator): Insight[] {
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
		const found = { topic: topicLabel(topic, t), count: own.length };
		const named = names.slice(0, MOST_NAMED);
		const where = { names: listOf(named), more: names.length - named.length };
		return {
			kind: 'audit',
			text:
				named.length > 0
					? t('audit.inWorkflows', { ...found, ...where })
					: t('audit.inTopic', found),
			score: MOST - place,
			tone: own[0].severity === 'low' ? 'neutral' : 'bad',
			figures: { topic, findings: own.length, workflows: names.length },
		};
	});
}
