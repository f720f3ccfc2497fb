import { addWire, describeWire, hasWire, type Wire } from '../connections';
import type { OperationDefinition } from '../draft';
import { asText, invalidField, isGiven, looksLikeIndex } from '../fields';
import { inferLink } from '../link-type';
import { findNode } from '../nodes';
import { chosenInput, chosenOutput, chosenType, LINK_FIELDS } from '../outputs';

export const addConnection: OperationDefinition = {
	fields: ['source', 'target', ...LINK_FIELDS],
	apply(draft, operation) {
		const first = findNode(draft, asText(operation.source, 'source'));
		const second = findNode(draft, asText(operation.target, 'target'));
		const { type, isBackwards } = inferLink(draft, first, second, chosenType(operation));
		if (!/^(main|ai_[a-z][A-Za-z]*)$/.test(type)) {
			throw invalidField(
				'sourceOutput',
				'"main" or a type such as "ai_tool"; a named output is a "branch"',
			);
		}
		const { targetInput } = operation;
		if (isGiven(targetInput) && !looksLikeIndex(targetInput) && targetInput !== type) {
			throw invalidField('targetInput', `"${type}", the type of the link`);
		}
		const [source, target] = isBackwards ? [second, first] : [first, second];
		const output = chosenOutput(draft, source, operation);
		const wire: Wire = {
			source: source.name,
			type,
			output: output?.index ?? 0,
			link: { node: target.name, type, index: chosenInput(operation) ?? 0 },
		};
		if (hasWire(draft.workflow, wire)) return undefined;

		addWire(draft.workflow, wire);
		if (!output?.isNamed) draft.numbered.add(wire.link);
		const notes = isBackwards ? [', turned round'] : [];
		if (output?.isError && source.onError !== 'continueErrorOutput') {
			source.onError = 'continueErrorOutput';
			delete source.continueOnFail;
			notes.push(', and switched its error output on');
		}
		return `Connected ${describeWire(wire)}${notes.join('')}`;
	},
};
