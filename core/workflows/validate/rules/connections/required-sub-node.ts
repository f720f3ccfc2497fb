import type { Port } from '../../../catalog';
import type { KnownNode } from '../../model/types';
import type { NodeContext, Rule } from '../../rule';
import { listOf, quote } from '../../wording';
import { portsOfType } from '../ports';

const isMain = (port: Port): boolean => port.type === 'main';

export const requiredSubNode: Rule = {
	id: 'required-sub-node',
	category: 'connections',
	severity: 'error',
	type: 'missing_required',
	docs: 'A node without an enabled sub-node that it needs, such as an agent with no model, or with more of them than it takes. The node fails when it runs. An output parser that is switched on and missing is a suggestion.',
	example:
		'"Model": { "ai_languageModel": [[{ "node": "Agent", "type": "ai_languageModel", "index": 0 }]] }',
	minimal: true,
	node(node, context) {
		const { inputs = [] } = node.ports;
		if (inputs.every(isMain)) return;
		for (const type of new Set(inputs.map((port) => port.type))) {
			if (type !== 'main') check(node, type, portsOfType(inputs, type) ?? [], context);
		}
	},
};

function check(node: KnownNode, type: string, ports: Port[], { report }: NodeContext): void {
	const links = node.incoming.filter((link) => link.targetType === type);
	ports.forEach((port, index) => {
		const here = links.filter((link) => link.targetIndex === index);
		if (!port.required || here.some((link) => link.from.enabled)) return;
		const advice =
			here.length > 0
				? `Enable ${quote(here[0].source)}.`
				: `Link one to it by ${type}, at index ${index}.`;
		report({
			message: `${quote(node.name)} needs a ${quote(port.displayName || type)} sub-node. ${advice}`,
		});
	});

	if (
		type === 'ai_outputParser' &&
		links.length === 0 &&
		node.json.parameters.hasOutputParser === true
	) {
		report({
			property: 'parameters.hasOutputParser',
			message: `${quote(node.name)} is set to require an output format, but has no output parser, so it answers in free text. Link one to it by ${type}.`,
			severity: 'suggestion',
		});
	}

	const most = ports.reduce((sum, port) => sum + (port.maxConnections ?? 0), 0);
	const names = [...new Set(links.filter((link) => link.from.enabled).map((link) => link.source))];
	if (most > 0 && names.length > most) {
		const message = `${quote(node.name)} takes ${most} ${type} sub-node at most, and has ${listOf(names)}. Remove or disable the rest.`;
		report({ message, type: 'invalid_value' });
	}
}
