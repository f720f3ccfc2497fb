import { isGeneratedTool, type Port } from '../../../catalog';
import type { Catalog } from '../../../catalog/types';
import { replaceLink, updateNode } from '../../fixes';
import { isWhole } from '../../model/build';
import type { NodeModel, WholeLink } from '../../model/types';
import type { Problem, Rule } from '../../rule';
import type { Fix } from '../../types';
import { listOf, quote } from '../../wording';
import { isWellTyped, linkLabel, linkPath } from '../ports';

export const connectionType: Rule = {
	id: 'connection-type',
	category: 'connections',
	severity: 'error',
	type: 'type_mismatch',
	docs: 'A link of a type that one of its ends does not have: a model linked as a tool, a sub-node linked by `main` or backwards, or an ordinary node used as a tool in place of its `…Tool` variant. It is a warning where n8n runs past it: a link into a trigger or out of a node that ends the run, a tool used as a step, and a sub-node that is disabled or whose input is switched off.',
	fixDocs:
		'Changes the node to its tool variant, gives the link the one type that both ends share, or turns it round (high; low where the output is a guess). Moves links filed under `error` to the error output (medium). Turns a tool that is used as a step into the ordinary node (low).',
	example:
		'"Model": { "ai_languageModel": [[{ "node": "Agent", "type": "ai_languageModel", "index": 0 }]] }',
	minimal: true,
	link(link, { workflow, report }) {
		if (!isWhole(link) || (isWellTyped(link) as boolean)) return;
		const fix =
			toolVariant(link, workflow.catalog) ?? stepVariant(link) ?? errorOutput(link) ?? retype(link);
		const { message, ...rest } = explain(link);
		const isHarmless = isRunPast(link);
		if (fix && isHarmless) fix.confidence = 'low';
		report({
			...rest,
			severity: isHarmless ? 'warning' : 'error',
			property: linkPath(link),
			message: fix ? `${message} ${fix.description}.` : message,
			fix,
		});
	},
};

const typesOf = (ports: Port[] | undefined): string[] => [
	...new Set(ports?.map((port) => port.type)),
];

/** Whether n8n follows the link all the same, or has a reason to pass it over. */
function isRunPast({ from, to, type, targetType }: WholeLink): boolean {
	if (type !== targetType) return false;
	if (type === 'main') return isStep(from) && isStep(to) && !isMeantAsTool(from, to);
	const declared = to.description?.inputs;
	const isSwitchedOff = typeof declared === 'string' && declared.includes(type);
	return !from.enabled || (isSwitchedOff && typesOf(from.ports.outputs).includes(type));
}

function isStep({ description, ports }: NodeModel): boolean {
	return isGenerated(description) || typesOf(ports.outputs).every((type) => type === 'main');
}

const isGenerated = (description: NodeModel['description']): boolean =>
	!!description && isGeneratedTool(description);

/** Linked into an agent and fed by nothing. */
function isMeantAsTool(from: NodeModel, to: NodeModel): boolean {
	const takesTools = typesOf(to.ports.inputs).includes('ai_tool');
	return isGenerated(from.description) && from.incoming.length === 0 && takesTools;
}

function explain(link: WholeLink): Problem {
	const { from, to, type, targetType } = link;
	const [gives, takes] = [typesOf(from.ports.outputs), typesOf(to.ports.inputs)];
	const start = `${linkLabel(link)} is of type ${quote(type)}, but`;
	if (from.ports.outputs && !gives.includes(type)) {
		const has = gives.length > 0 ? `gives only ${listOf(gives)}` : 'has no outputs';
		return { message: `${start} ${quote(from.name)} ${has}.`, allowed: gives };
	}
	if (type !== targetType) {
		return { message: `${start} its far end says ${quote(targetType)}.`, allowed: [type] };
	}
	if (!to.ports.inputs) return { message: `${start} n8n has no such type.` };
	const has = takes.length > 0 ? `takes only ${listOf(takes)} as it is set up` : 'has no inputs';
	return { node: to, message: `${start} ${quote(to.name)} ${has}.`, allowed: takes };
}

function toolVariant({ from, type }: WholeLink, catalog: Catalog): Fix | undefined {
	const variant = `${from.type}Tool`;
	if (type !== 'ai_tool' || !catalog.description(variant, from.json.typeVersion)) return undefined;
	// A tool has no main links, so a node that is also a step needs a copy.
	if ([...from.incoming, ...from.outgoing].some((link) => link.type === 'main')) return undefined;
	return updateNode(from, { type: variant }, 'high', `Change its type to ${variant}`);
}

function stepVariant({ from, to, type }: WholeLink): Fix | undefined {
	const node = [from, to].find(({ description }) => isGenerated(description));
	if (type !== 'main' || !node || node.outgoing.some((link) => link.type !== 'main'))
		return undefined;
	if (isMeantAsTool(from, to)) return undefined;
	const step = node.type.replace(/(Hitl)?Tool$/, '');
	return updateNode(
		node,
		{ type: step },
		'low',
		`Change the type of ${quote(node.name)} to ${step}`,
	);
}

function errorOutput(link: WholeLink): Fix | undefined {
	const { from } = link;
	if (link.type !== 'error' || !from.ports.outputs) return undefined;
	const sourceIndex = from.ports.outputs.filter((port) => port.category !== 'error').length;
	const moved = replaceLink(
		link,
		{ type: 'main', sourceIndex },
		// Failed items of such a node take the usual output today.
		from.json.continueOnFail || from.json.onError === 'continueRegularOutput' ? 'low' : 'medium',
		`Use the error output, main[${sourceIndex}]`,
	);
	const { operations } = updateNode(from, { onError: 'continueErrorOutput' }, 'medium', '');
	return { ...moved, operations: [...operations, ...moved.operations] };
}

function retype(link: WholeLink): Fix | undefined {
	const shared = (outputs: Port[] | undefined, inputs: Port[] | undefined): string[] =>
		typesOf(outputs).filter((type) => typesOf(inputs).includes(type));
	const forwards = shared(link.from.ports.outputs, link.to.ports.inputs);
	const [backwards] = shared(link.to.ports.outputs, link.from.ports.inputs).filter(
		(type) => type !== 'main',
	);
	if (backwards && (link.type === backwards || forwards.length === 0)) {
		const turned = { source: link.target, target: link.source, sourceIndex: 0, targetIndex: 0 };
		return replaceLink(
			link,
			{ ...turned, type: backwards },
			'high',
			`Link ${quote(link.target)} to ${quote(link.source)} by ${backwards}`,
		);
	}
	if (forwards.length !== 1) return undefined;
	const [type] = forwards;
	const meant = type === 'main' ? outputMeantBy(link) : link.sourceIndex;
	const changes = { type, sourceIndex: meant ?? link.sourceIndex };
	return replaceLink(link, changes, meant === undefined ? 'low' : 'high', `Link them by ${type}`);
}

/** A key such as "1" or "false" was meant as the number or the name of an output. */
function outputMeantBy({ from, type, sourceIndex }: WholeLink): number | undefined {
	const key = type.toLowerCase();
	if (key === 'main') return sourceIndex;
	if (/^\d$/.test(key)) return Number(key);
	const named = from.description?.outputNames?.findIndex((name) => name.toLowerCase() === key);
	return named === -1 ? undefined : named;
}
