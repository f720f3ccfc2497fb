import { replaceLink, updateNode } from '../../fixes';
import type { WholeLink } from '../../model/types';
import type { Rule } from '../../rule';
import type { Fix } from '../../types';
import { plural, quote } from '../../wording';
import { isWellTyped, linkLabel, linkPath, portsOfType } from '../ports';

export const unknownOutput: Rule = {
	id: 'unknown-output',
	category: 'connections',
	severity: 'error',
	type: 'invalid_reference',
	docs: "A link from an output that the node does not have, which never fires. Outputs that depend on parameters, such as a Switch's, and the error output are counted as n8n counts them.",
	fixDocs:
		"Switches the error output on where the link is in its place and the usual output is linked too, and otherwise moves the link to the node's only output (medium; high for a sub-node, or for a link that can have meant nothing else).",
	example:
		'"Check": { "main": [[{ "node": "Yes", "type": "main", "index": 0 }], [{ "node": "No", "type": "main", "index": 0 }]] }',
	minimal: true,
	link(link, { report }) {
		if (link.sourceIndex === 0 || !isWellTyped(link)) return;
		const outputs = portsOfType(link.from.ports.outputs, link.type);
		if (!outputs || link.sourceIndex < outputs.length) return;
		const fix = mend(link, outputs.length);
		report({
			property: linkPath(link),
			message: `${linkLabel(link)} leaves output ${link.sourceIndex}, but ${quote(link.source)} has ${plural(outputs.length, 'output')}, counted from 0. ${fix?.description ?? 'Move the link or remove it'}.`,
			// n8n finds a sub-node from the other end, whatever output the link leaves.
			severity: link.type === 'main' ? 'error' : 'warning',
			allowed: outputs.map((_, index) => index),
			fix,
		});
	},
};

function mend(link: WholeLink, outputs: number): Fix | undefined {
	const { from, type, sourceIndex } = link;
	// Where outputs follow from parameters, the missing one is more likely a rule or a fallback.
	if (outputs !== 1 || (type === 'main' && from.type.endsWith('.switch'))) return undefined;
	const isFirstUsed = from.outgoing.some((each) => each.type === type && each.sourceIndex === 0);
	if (type === 'main' && sourceIndex === 1 && isFirstUsed && !from.isTrigger) {
		const updates = { onError: 'continueErrorOutput', continueOnFail: null };
		return updateNode(
			from,
			updates,
			'medium',
			'Set "onError" to continueErrorOutput, if this is the error branch',
		);
	}
	const isCertain = type !== 'main' || (!isFirstUsed && sourceIndex > 1);
	return replaceLink(
		link,
		{ sourceIndex: 0 },
		isCertain ? 'high' : 'medium',
		'Move the link to output 0',
	);
}
