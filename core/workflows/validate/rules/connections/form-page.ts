import { BASE_PACKAGE } from '../../../catalog';
import { childrenOf, parentsOf, spread } from '../../model/flow';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

const FORM = `${BASE_PACKAGE}.form`;

export const formPage: Rule = {
	id: 'form-page',
	category: 'connections',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A Form node with no Form Trigger before it, or a form ending with another Form node after it. The node fails when it runs.',
	example: 'Form Trigger > Form (next page) > Form (ending)',
	workflow({ workflow: { nodes, flow }, report }) {
		const pages = nodes.filter((node) => node.type === FORM);
		if (pages.length === 0) return;
		const triggers = nodes.filter((node) => node.type === `${BASE_PACKAGE}.formTrigger`);
		const started = spread(triggers, childrenOf);
		const beforePage = spread(pages.flatMap(parentsOf), parentsOf);
		for (const node of pages) {
			if (!node.enabled || !flow.isReachable(node)) continue;
			if (!started.has(node)) {
				report({
					node,
					message: `No Form Trigger leads to ${quote(node.name)}. Start this branch with one.`,
				});
			} else if (node.parameters.values.operation === 'completion' && beforePage.has(node)) {
				report({
					node,
					message: `${quote(node.name)} ends the form, but another Form node follows it. Make the ending the last one.`,
				});
			}
		}
	},
};
