import { chosenInput, isMerge, mergeModeOf } from '../../behaviour/branches';
import { codeOutputOf } from '../../behaviour/code-items';
import { countInto, countOn, isGrouped, isOneForOne, isSeveral } from '../../behaviour/counts';
import { gathers, isErrorLink, isOpaque, roleOf, setting } from '../../behaviour/kinds';
import { isDone, isLoop } from '../../model/routes';
import type { NodeModel, WholeLink, WorkflowModel } from '../../model/types';
import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';
import { isPaired, readOf } from './reads';

export const lostPairing: Rule = {
	id: 'lost-pairing',
	category: 'data-flow',
	severity: 'warning',
	type: 'invalid_reference',
	docs: "`$('Name').item` through a node that makes one item of several of that node's (Aggregate, Summarize, Convert to File, an HTML table), or through Code that makes a different number of new items from several and sets no `pairedItem`. n8n cannot tell which item is meant, and the node fails. It is an error where the workflow itself fixes the number of items.",
	example: "={{ $('Rows').first().json.id }}",
	needsWorkflow: true,
	reference(reference, context) {
		const read = isPaired(reference) && readOf(reference, context);
		if (!read) return;
		const { workflow, script, node, report } = context;
		const { other, host } = read;
		const links = workflow.routes.linksInto(host);
		const lineage = new Lineage(other, workflow);
		const broken = links.map((link) => lineage.on(link)).find((each) => typeof each === 'object');
		if (!broken) return;

		const { at, isCertain } = broken;
		const why = codeOutputOf(at)
			? `${quote(at.name)} makes new items and sets no pairedItem, so this node fails when their number differs from its input's. Give each new item pairedItem: i there, or use .first().`
			: `${quote(at.name)} makes one item of several, so this node fails with "Multiple matches found". Use .first() or .all(), or keep the field in ${quote(at.name)}.`;
		const isSure =
			isCertain && links.length === 1 && host === node && reference.use.guard === 'none';
		report({
			message: `${placeIn(script, reference.use.start)} reads .${reference.steps[0].key} of ${quote(other.name)}, but ${why}`,
			severity: isSure ? 'error' : 'warning',
		});
	},
};

/**
 * How many of a node's items those on a link stem from: `one`, `several`, `each` (one for each, of a
 * number that is not known), or the node after which that cannot be traced.
 */
type Stem = 'one' | 'several' | 'each' | { at: NodeModel; isCertain: boolean } | undefined;

class Lineage {
	private readonly known = new Map<WholeLink, Stem>();

	constructor(
		private readonly origin: NodeModel,
		private readonly workflow: WorkflowModel,
	) {}

	on(link: WholeLink): Stem {
		if (!this.known.has(link) && this.known.size < 300) {
			this.known.set(link, undefined);
			this.known.set(link, this.after(link));
		}
		return this.known.get(link);
	}

	private after(link: WholeLink): Stem {
		const { origin, workflow } = this;
		const { from: node } = link;
		if (node === origin) {
			const count = countOn(link, workflow);
			return count === undefined ? 'each' : count === 1 ? 'one' : 'several';
		}
		if (!workflow.flow.leadsTo(origin, node)) return undefined;
		const chosen = chosenInput(node);
		const links = workflow.routes
			.linksBefore(link)
			.filter(({ targetIndex }) => targetIndex === (chosen ?? targetIndex));
		const stems = links.map((each) => this.on(each));
		const broken = stems.find((stem) => typeof stem === 'object');
		if (broken) {
			// An item that joins two ways can be traced along either.
			const isJoined = isMerge(node) && mergeModeOf(node) !== 'append' && chosen === undefined;
			if (isJoined && stems.some((stem) => typeof stem === 'string')) return undefined;
			return { ...broken, isCertain: broken.isCertain && links.length === 1 };
		}
		const stem = (['several', 'each', 'one'] as const).find((each) => stems.includes(each));
		if (isErrorLink(link)) return stem;
		return losesPairing(node, workflow) ?? this.through(link, stem);
	}

	private through(link: WholeLink, stem: Stem): Stem {
		const { origin, workflow } = this;
		const { from: node } = link;
		if (isLoop(node) && isDone(link)) {
			if (workflow.routes.bodyOf(node).has(origin))
				return isSeveral(countOn(link, workflow)) ? 'several' : stem;
			const entering = workflow.routes
				.linksInto(node)
				.find((each) => !workflow.routes.returns(each));
			return entering && this.on(entering);
		}
		if (!stem || stem === 'one' || (node.enabled && node.json.executeOnce)) return stem && 'one';
		if (gathers(node) || pairsWithAll(node)) {
			// Nobody aggregates one item, so the items are several if nothing since has multiplied them.
			const isForSeveral = ['aggregate', 'summarize'].includes(roleOf(node));
			if (stem === 'each' && !isForSeveral) return undefined;
			// A group may be of one item, or of the parts that one was split into.
			if (isGrouped(node) && (!this.isDirect(node) || setting(node, 'fieldsToSplitBy') === 'id'))
				return undefined;
			const isFixed = typeof countInto(node, workflow) === 'number' && this.isDirect(node);
			return { at: node, isCertain: stem === 'several' && isFixed && !isGrouped(node) };
		}
		if (countOn(link, workflow) === 1) return 'one';
		if (isOneForOne(node)) return stem;
		return stem === 'several' && (!isOpaque(node) || codeOutputOf(node)) ? stem : undefined;
	}

	/** Whether the items that come to a node are those of the origin, one for one. */
	private isDirect(node: NodeModel): boolean {
		let [before] = node.parents;
		for (let steps = 0; before !== this.origin; steps++, [before] = before.parents)
			if (steps > 100 || before.parents.length !== 1 || !isOneForOne(before)) return false;
		return node.parents.length === 1;
	}
}

/** SQL keeps the pairing of its rows from version 3.1 on. */
function pairsWithAll(node: NodeModel): boolean {
	const isOldSql = mergeModeOf(node) === 'combineBySql' && node.json.typeVersion < 3.1;
	return isMerge(node) && (isOldSql || setting(node, 'output') === 'empty');
}

/** n8n pairs items by itself where one comes in, one goes out, or as many go out as came in. */
function losesPairing(node: NodeModel, workflow: WorkflowModel): Stem {
	const code = codeOutputOf(node);
	if (!code || code.isPerItem || /^(?!\s*(\/\/|\/?\*)).*pairedItem/m.test(code.source))
		return undefined;
	const entering = countInto(node, workflow);
	if (!isSeveral(entering)) return undefined;
	const losing = code.returns.find(
		({ items, size }) =>
			items.some((item) => item !== 'given' && item !== 'unknown') &&
			![undefined, 0, 1, 'same', entering].includes(size),
	);
	const isFixed = typeof losing?.size === 'number' && typeof entering === 'number';
	return (
		losing && {
			at: node,
			isCertain: isFixed && code.returns.length === 1 && !losing.items.includes('given'),
		}
	);
}
