import { BASE_PACKAGE } from '../../../catalog';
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
	docs: "A link from an output that the node does not have, which never fires. Outputs that depend on parameters, such as a Switch's, and the error output are counted as n8n counts them. So are those that fire though the editor does not draw them: the discarded items of Filter and Remove Duplicates, and every output of a sub-workflow's last node. What may be left from an error output that was switched off is a warning.",
	fixDocs:
		"Moves the link to the node's only output (high where it is the node's only link and can have meant nothing else, otherwise low). Switches the error output on where the link is in its place and the usual output is linked too (low).",
	example:
		'"Check": { "main": [[{ "node": "Yes", "type": "main", "index": 0 }], [{ "node": "No", "type": "main", "index": 0 }]] }',
	minimal: true,
	link(link, { report }) {
		if (link.sourceIndex === 0 || !isWellTyped(link)) return;
		const outputs = portsOfType(link.from.ports.outputs, link.type);
		if (!outputs || link.sourceIndex < outputs.length || isUndrawn(link)) return;
		const fix = mend(link);
		report({
			property: linkPath(link),
			message: `${linkLabel(link)} leaves output ${link.sourceIndex}, but ${quote(link.source)} has ${plural(outputs.length, 'output')}, counted from 0. ${fix?.description ?? 'Move the link or remove it'}.`,
			// n8n finds a sub-node from the other end, whatever output the link leaves.
			severity: link.type === 'main' && !isFormerErrorBranch(link) ? 'error' : 'warning',
			allowed: outputs.map((_, index) => index),
			fix,
		});
	},
};

function isUndrawn({ from, type, sourceIndex }: WholeLink): boolean {
	if (type !== 'main') return false;
	const named = from.description?.outputNames?.length ?? 0;
	return sourceIndex < named || from.type === `${BASE_PACKAGE}.executeWorkflow`;
}

const isFirstUsed = ({ from, type }: WholeLink): boolean =>
	from.outgoing.some((each) => each.type === type && each.sourceIndex === 0);

/** Where outputs follow from parameters, a missing one is more likely a rule or a fallback. */
const hasOneFixedOutput = ({ from }: WholeLink): boolean =>
	from.ports.outputs?.length === 1 && !from.type.endsWith('.switch');

function isFormerErrorBranch(link: WholeLink): boolean {
	const { from, sourceIndex } = link;
	return sourceIndex === 1 && hasOneFixedOutput(link) && isFirstUsed(link) && !from.isTrigger;
}

function mend(link: WholeLink): Fix | undefined {
	const { from, type, sourceIndex } = link;
	if (!hasOneFixedOutput(link)) return undefined;
	if (type === 'main' && isFormerErrorBranch(link)) {
		const description = 'Set "onError" to continueErrorOutput, if this is the error branch';
		return updateNode(from, { onError: 'continueErrorOutput' }, 'low', description);
	}
	// The place after the last that the node can fill is that of its error output.
	const errorPlace = from.description?.outputNames?.length || 1;
	const isOnly = from.outgoing.every((each) => each.sourceIndex === sourceIndex);
	const isCertain = type === 'main' && isOnly && sourceIndex > errorPlace;
	return replaceLink(
		link,
		{ sourceIndex: 0 },
		isCertain ? 'high' : 'low',
		'Move the link to output 0',
	);
}
