import type { Port } from '../../../catalog';
import { memo } from '../../../../common/memo';
import { formatPath } from '../../../edit/path';
import { confidenceOfSlip, removeLink, replaceLink } from '../../fixes';
import { isWhole } from '../../model/build';
import type { LinkModel, WorkflowModel } from '../../model/types';
import type { Problem, Rule } from '../../rule';
import type { Confidence } from '../../types';
import { didYouMean, quote } from '../../wording';
import { linkLabel, linkPath, mayHave } from '../ports';

export const missingLinkEnd: Rule = {
	id: 'missing-link-end',
	category: 'connections',
	severity: 'error',
	type: 'invalid_reference',
	docs: "A link from or to a node that is not in the workflow, or that gives a node's id in place of its name. n8n refuses to save the workflow.",
	fixDocs:
		'Puts the name in place of an id, or of a name that differs only in case or spacing (high), or by one letter where that node lacks such a link (medium). Links a node with a less similar name, or the one node that lacks just these links and was probably renamed (low). Removes the link, unless a node could be its end or the missing one joins two others (high; low where that leaves an input empty).',
	example: '"Start": { "main": [[{ "node": "Next", "type": "main", "index": 0 }]] }',
	minimal: true,
	link(link, { workflow, report }) {
		if (!isWhole(link)) report({ property: linkPath(link), ...explain(link, workflow) });
	},
	workflow({ workflow: { json, byName, links }, report }) {
		const linked = new Set(links.map((link) => link.source));
		// Cleaning would also remove broken links that can still be mended.
		const canClean = links.every(isWhole);
		for (const source of Object.keys(json.connections)) {
			if (byName.has(source) || linked.has(source)) continue;
			const operations = [{ type: 'cleanStaleConnections' }];
			report({
				property: formatPath(['connections', source]),
				message: `The connections have an entry for ${quote(source)}, but there is no such node. Remove the entry.`,
				fix: canClean
					? { description: 'Remove stale entries', confidence: 'high', operations }
					: undefined,
			});
		}
	},
};

/** What a name in a link stands for. */
interface End {
	name?: string;
	confidence: Confidence;
	isId?: boolean;
	/** A node may yet be meant, or the missing one joins two others. */
	isNeeded?: boolean;
}

function explain(link: LinkModel, workflow: WorkflowModel): Problem {
	const [from, to] = [endOf(link.source, workflow), endOf(link.target, workflow)];
	const [missing, { name, isId }] = link.from ? [link.target, to] : [link.source, from];
	const message = isId
		? `${linkLabel(link)} gives a node's id. Links go by name: use ${quote(name)}.`
		: `${linkLabel(link)} is broken: there is no node ${quote(missing)}.${didYouMean(name) || (from.isNeeded || to.isNeeded ? ' If it was renamed, give the link its new name. Otherwise add it.' : ' Remove the link, or add the node.')}`;

	const [source, target] = [from.name, to.name];
	if (source === undefined || target === undefined || source === target) {
		if (from.isNeeded || to.isNeeded) return { message };
		const isSameInput = ({ type, targetIndex }: LinkModel): boolean =>
			type === link.type && targetIndex === link.targetIndex;
		const isStale = link.to ? link.to.incoming.some(isSameInput) : target === undefined;
		const description = `Remove the link from ${quote(link.source)} to ${quote(link.target)}`;
		return { message, fix: removeLink(link, isStale ? 'high' : 'low', description) };
	}
	const confidence =
		from.confidence === 'high' || to.confidence === 'low' ? to.confidence : from.confidence;
	const description = `Link ${quote(source)} to ${quote(target)}`;
	return { message, fix: replaceLink(link, { source, target }, confidence, description) };
}

/** Each search reads the whole workflow, so their number is capped to keep time linear. */
const MOST_SEARCHES = 200;
const knownEnds = new WeakMap<WorkflowModel, Map<string, End>>();

function endOf(given: string, workflow: WorkflowModel): End {
	if (workflow.byName.has(given)) return { name: given, confidence: 'high' };
	const ends = knownEnds.get(workflow) ?? endsById(workflow);
	knownEnds.set(workflow, ends);
	const maySearch = ends.size < workflow.nodes.length + MOST_SEARCHES;
	return memo(ends, given, () =>
		maySearch ? search(given, workflow) : { confidence: 'low', isNeeded: true },
	);
}

function endsById({ nodes }: WorkflowModel): Map<string, End> {
	return new Map(
		nodes.map(({ json, name }) => [json.id ?? name, { name, confidence: 'high', isId: true }]),
	);
}

function search(given: string, { nodes, links, similarName }: WorkflowModel): End {
	const entering = new Set(links.flatMap(({ target, type }) => (target === given ? type : [])));
	const leaving = new Set(links.flatMap(({ source, type }) => (source === given ? type : [])));
	const [fed, feeding] = (['target', 'source'] as const).map(
		(end) => new Set(links.map((link) => `${link.type} ${link[end]}`)),
	);
	const lacks = (
		types: Set<string>,
		ports: Port[] | undefined,
		linked: Set<string>,
		name: string,
	): boolean => [...types].every((type) => mayHave(ports, type) && !linked.has(`${type} ${name}`));
	const open = nodes.filter(
		({ name, isNote, enabled, ports, parents }) =>
			enabled &&
			!isNote &&
			lacks(entering, ports.inputs, fed, name) &&
			lacks(leaving, ports.outputs, feeding, name) &&
			// A last step has no links out either, but it was no start.
			(entering.size > 0 || (parents.length === 0 && !fed.has(`main ${name}`))),
	);

	const similar = similarName(given);
	if (similar !== undefined) {
		const confidence = confidenceOfSlip(given, similar);
		const fits = confidence === 'high' || open.some(({ name }) => name === similar);
		return { name: similar, confidence: fits ? confidence : 'low' };
	}
	const isNeeded = open.length > 0 || (entering.size > 0 && leaving.size > 0);
	return { name: open.length === 1 ? open[0].name : undefined, confidence: 'low', isNeeded };
}
