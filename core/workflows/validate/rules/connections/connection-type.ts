import { isGeneratedTool, type Port } from '../../../catalog';
import type { Catalog } from '../../../catalog/types';
import { replaceLink, updateNode } from '../../fixes';
import { isWhole } from '../../model/build';
import type { WholeLink } from '../../model/types';
import type { Problem, Rule } from '../../rule';
import type { Fix } from '../../types';
import { listOf, quote } from '../../wording';
import { isWellTyped, linkLabel, linkPath } from '../ports';

export const connectionType: Rule = {
	id: 'connection-type',
	category: 'connections',
	severity: 'error',
	type: 'type_mismatch',
	docs: 'A link of a type that one of its ends does not have: a model linked as a tool, a sub-node linked by `main` or backwards, a link into a trigger, or an ordinary node used as a tool in place of its `…Tool` variant.',
	fixDocs:
		'Changes the node to its tool variant, gives the link the one type that both ends share, or turns it round (high). Moves links filed under `error` to the error output, and turns a tool that is used as a step into the ordinary node (medium).',
	example:
		'"Model": { "ai_languageModel": [[{ "node": "Agent", "type": "ai_languageModel", "index": 0 }]] }',
	minimal: true,
	link(link, { workflow, report }) {
		if (!isWhole(link) || (isWellTyped(link) as boolean)) return;
		const fix =
			toolVariant(link, workflow.catalog) ?? stepVariant(link) ?? errorOutput(link) ?? retype(link);
		const { message, ...rest } = explain(link);
		report({
			...rest,
			property: linkPath(link),
			message: fix ? `${message} ${fix.description}.` : message,
			fix,
		});
	},
};

const typesOf = (ports: Port[] | undefined): string[] => [
	...new Set(ports?.map((port) => port.type)),
];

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
	const node = [from, to].find(({ description }) => description && isGeneratedTool(description));
	if (type !== 'main' || !node || node.outgoing.some((link) => link.type !== 'main'))
		return undefined;
	// Linked into an agent and fed by nothing, it was meant as a tool.
	if (node.incoming.length === 0 && typesOf(to.ports.inputs).includes('ai_tool')) return undefined;
	const step = node.type.replace(/(Hitl)?Tool$/, '');
	return updateNode(
		node,
		{ type: step },
		'medium',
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
		'medium',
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
	// A key such as "0" or "1" was meant as the number of the output.
	const sourceIndex = /^\d$/.test(link.type) ? Number(link.type) : link.sourceIndex;
	const isCertain = type !== 'main' || /^(main|\d)$/i.test(link.type);
	return replaceLink(
		link,
		{ type, sourceIndex },
		isCertain ? 'high' : 'medium',
		`Link them by ${type}`,
	);
}
