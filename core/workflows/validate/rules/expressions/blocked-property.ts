import { isSafeObjectProperty } from 'n8n-workflow';

import type { Step } from '../../model/types';
import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';

export const blockedProperty: Rule = {
	id: 'blocked-property',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_expression',
	docs: "A property that n8n's expression sandbox refuses, such as `constructor`, `prototype`, `arguments` or `caller`, even where it is only the name of a field; or `$` that is not called. The node fails.",
	example: "={{ $('Fetch').item.json.name }}",
	use({ name, steps, start }, { script, report }) {
		if (script.kind !== 'expression') return;
		const blocked = steps.find(isBlocked);
		if (blocked) {
			const advice = 'Read it in a Code node, or rename the field.';
			report({
				message: `${placeIn(script, start)} reads ${quote(blocked.key)}, which n8n blocks in expressions. ${advice}`,
			});
		} else if (name === '$' && !steps[0]?.args) {
			report({
				message: `${placeIn(script, start)} uses $ without calling it. Write $('Node name') or $json.`,
			});
		}
	},
};

function isBlocked({ key }: Step): boolean {
	return key !== undefined && !isSafeObjectProperty(key);
}
