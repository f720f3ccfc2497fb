import { translatorFor, type Translator } from '../data/language';
import { SEVERITIES, TOPICS, type Topic, type Audit } from './types';

/** The audit in a sentence or two. */
export function auditSummary(audit: Audit): string {
	return summaryIn(audit, translatorFor());
}

export function summaryIn({ summary, notChecked }: Audit, t: Translator): string {
	const { workflowsChecked: workflows, findings } = summary;
	const counts = SEVERITIES.filter((severity) => summary[severity] > 0).map((severity) =>
		t('audit.ofSeverity', { count: summary[severity], severity }),
	);
	const result =
		findings === 0
			? t('audit.nothingFound', { workflows })
			: t('audit.found', { workflows, findings, counts: counts.join(', ') });
	const parts = notChecked.map(({ part }) => part).join('; ');
	return parts ? `${result} ${t('audit.gaps', { parts })}` : result;
}

/** A finding's `topic` is an English name that programs read; this is what a reader sees. */
export function topicLabel(topic: Topic, t: Translator): string {
	const [id] = Object.entries(TOPICS).find(([, name]) => name === topic) ?? [];
	return t.find(`audit.topic.${id}`) ?? topic;
}
