import type { INodeProperties } from 'n8n-workflow';

import type { Scope } from '../../../catalog';
import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { isBlank } from '../type-names';

interface Hidden {
	path: string;
	needs: string;
}

export const hiddenParameter: Rule = {
	id: 'hidden-parameter',
	category: 'parameters',
	severity: 'warning',
	type: 'invalid_value',
	docs: "A parameter that is set but does not apply to the node's version or other choices, such as `jsonBody` without `sendBody`. n8n drops it without a word. Reported once for each node.",
	example: '"sendBody": true, "specifyBody": "json", "jsonBody": "{}"',
	node({ parameters }, { report }) {
		if (parameters.unread.length === 0) return;
		const hidden = parameters.unread.flatMap(({ name, scope }) => asHidden(name, scope) ?? []);
		if (hidden.length === 0) return;
		const [{ path, needs }, ...rest] = hidden;
		const others =
			rest.length > 0
				? ` The same goes for ${rest
						.map((each) => each.path)
						.slice(0, 10)
						.join(', ')}.`
				: '';
		report({
			property: `parameters.${path}`,
			message: `${quote(path)} is ignored: it applies only with ${needs}.${others}`,
		});
	},
};

function asHidden(name: string, { prefix, properties, given, values }: Scope): Hidden | undefined {
	if (isBlank(given[name])) return undefined;
	const namesakes = properties.filter((property) => property.name === name);
	if (namesakes.length === 0 || namesakes.some((property) => property.default === given[name]))
		return undefined;
	const [closest] = namesakes
		.map((each) => unmet(each, values))
		.sort((a, b) => a.length - b.length);
	return {
		path: prefix + name,
		needs: closest.join(' and ') || 'another version of the node, or other choices',
	};
}

/** The plain conditions of a property that its neighbours do not meet. */
function unmet({ displayOptions }: INodeProperties, values: Record<string, unknown>): string[] {
	return Object.entries(displayOptions?.show ?? {})
		.filter(
			([key, wanted = []]) =>
				/^\w+$/.test(key) &&
				wanted.every((each) => typeof each !== 'object' && each !== values[key]),
		)
		.map(([key, wanted = []]) => `"${key}": ${wanted.map(quote).join(' or ')}`);
}
