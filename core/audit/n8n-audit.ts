// n8n's own security audit, as findings.
import { runInstanceAudit } from '../workflows/instance';
import type { InstanceClient } from '../workflows/instance/types';
import { listOf } from '../workflows/validate/wording';
import type { Survey } from './survey';
import { TOPICS, type AuditFinding, type AuditSeverity, type Topic } from './types';

interface Location {
	kind: 'node' | 'credential' | 'community' | 'custom';
	id?: string;
	name?: string;
	workflowId?: string;
	nodeName?: string;
	nodeType?: string;
}

export interface Section {
	risk: string;
	title: string;
	description: string;
	recommendation: string;
	location?: Location[];
	settings?: object;
}

type RiskReport = { risk: string; sections: Omit<Section, 'risk'>[] };

const LOCAL_RISKS = ['credentials', 'database', 'nodes', 'filesystem'];
const TOPIC_BY_RISK = new Map<string, Topic>([
	['credentials', TOPICS.credentials],
	['database', TOPICS.unsafe],
	['nodes', TOPICS.powerful],
	['filesystem', TOPICS.powerful],
	['instance', TOPICS.instance],
]);
export const N8N_RULES = [...TOPIC_BY_RISK.keys()].map((risk) => `n8n-${risk}`);

const UNUSED = 'Credentials not used in any workflow';
/** The audit's own checks find these, in the published version and not in the draft. */
const COVERED = [UNUSED, 'Unprotected webhooks in instance'];
const SEVERITY_BY_TITLE = new Map<string, AuditSeverity>([
	['Expressions in "Execute Query" fields in SQL nodes', 'medium'],
	['Outdated instance', 'medium'],
]);

/** For its `instance` part n8n calls its maker's server, even with version notifications off. */
export async function readN8nAudit(
	client: InstanceClient,
	checkForUpdates = false,
): Promise<Section[]> {
	const categories = checkForUpdates ? [...LOCAL_RISKS, 'instance'] : LOCAL_RISKS;
	const reports = Object.values(await runInstanceAudit(client, { categories })) as RiskReport[];
	return reports.flatMap(({ risk, sections }) => sections.map((section) => ({ ...section, risk })));
}

/** Those that n8n finds in no workflow's draft. */
export function credentialsInNoDraft(sections: Section[]): { id: string; name: string }[] {
	const locations = sections.find(({ title }) => title === UNUSED)?.location ?? [];
	return locations.map(({ id = '', name = '' }) => ({ id, name }));
}

/** Adds each finding about nodes to its workflow, and returns the rest. */
export function mergeN8nAudit(sections: Section[], { workflows }: Survey): AuditFinding[] {
	const rest: AuditFinding[] = [];
	const named = new Set(credentialsInNoDraft(sections).map(({ id }) => id));
	for (const section of sections.filter(({ title }) => !COVERED.includes(title))) {
		const { location: all = [] } = section;
		for (const id of new Set(all.flatMap(({ workflowId }) => workflowId ?? []))) {
			const workflow = workflows.get(id);
			if (!workflow || workflow.state === 'archived') continue;
			const isKnown = (node: string): boolean =>
				workflow.findings.some(
					(each) => each.node === node && each.topic === TOPIC_BY_RISK.get(section.risk),
				);
			const nodes = all
				.flatMap(({ workflowId, nodeName }) => (workflowId === id && nodeName ? nodeName : []))
				.filter((node) => !isKnown(node));
			if (nodes.length > 0)
				workflow.findings.push(toFinding(section, nodes, nodes.length === 1 ? nodes[0] : null));
		}
		// n8n lists a credential again under each weaker heading.
		const others = all.filter(({ kind, id = '' }) => kind !== 'node' && !named.has(id));
		for (const { id } of others) if (id) named.add(id);
		const names = others.map(({ name, nodeType }) => name ?? nodeType ?? '');
		if (names.length > 0 || all.length === 0) rest.push(toFinding(section, names, null));
	}
	return rest;
}

function toFinding(section: Section, names: string[], node: string | null): AuditFinding {
	const { risk, title, description, recommendation, settings } = section;
	const facts =
		names.length > 0
			? `${listOf(names)}.`
			: settings
				? `${JSON.stringify(settings)}.`
				: description;
	const lacksSecurityFix = risk === 'instance' && description.includes('security updates');
	return {
		severity: lacksSecurityFix ? 'high' : (SEVERITY_BY_TITLE.get(title) ?? 'info'),
		rule: `n8n-${risk}`,
		topic: TOPIC_BY_RISK.get(risk) ?? TOPICS.instance,
		node,
		message: `${title}: ${facts} ${recommendation}`,
		remedy: risk === 'instance' ? 'elsewhere' : 'decision',
	};
}
