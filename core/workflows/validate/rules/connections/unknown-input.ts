import { replaceLink, updateNode } from '../../fixes';
import type { WholeLink } from '../../model/types';
import type { Rule } from '../../rule';
import type { Fix } from '../../types';
import { plural, quote } from '../../wording';
import { isWellTyped, linkLabel, linkPath, portsOfType } from '../ports';

export const unknownInput: Rule = {
	id: 'unknown-input',
	category: 'connections',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A link into an input that the node does not have, such as the third of a Merge that is set to two. The node never reads those items. It is a warning for a sub-node, which n8n may still find, and where its only input is linked too, since the link then only makes it wait.',
	fixDocs:
		"Moves the link to the node's only input (high where nothing else feeds the node, otherwise low), or raises its number of inputs (low).",
	example: '{ "node": "Merge", "type": "main", "index": 1 }',
	minimal: true,
	link(link, { report }) {
		if (link.targetIndex === 0 || !isWellTyped(link)) return;
		const inputs = portsOfType(link.to.ports.inputs, link.type);
		if (!inputs || link.targetIndex < inputs.length) return;
		const fix = mend(link, inputs.length);
		report({
			node: link.to,
			property: linkPath(link),
			message: `${linkLabel(link)} enters input ${link.targetIndex}, but ${quote(link.target)} has ${plural(inputs.length, `${link.type} input`)}, counted from 0. ${fix?.description ?? 'Move the link or remove it'}.`,
			severity: link.type === 'main' && !(inputs.length === 1 && isFed(link)) ? 'error' : 'warning',
			allowed: inputs.map((_, index) => index),
			fix,
		});
	},
};

const isFed = ({ to, type }: WholeLink): boolean =>
	to.incoming.some((each) => each.type === type && each.targetIndex === 0);

function mend(link: WholeLink, inputs: number): Fix | undefined {
	const { to, targetIndex } = link;
	if (inputs === 1) {
		const confidence = link.type === 'main' && !isFed(link) ? 'high' : 'low';
		return replaceLink(link, { targetIndex: 0 }, confidence, 'Move the link to input 0');
	}
	if (!('numberInputs' in to.parameters.values) || targetIndex > inputs) return undefined;
	const count = targetIndex + 1;
	return updateNode(
		to,
		{ 'parameters.numberInputs': count },
		'low',
		`Set "numberInputs" to ${count}`,
	);
}
