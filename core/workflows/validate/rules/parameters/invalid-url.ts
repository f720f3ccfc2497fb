import { BASE_PACKAGE } from '../../../catalog';
import { patchText } from '../../fixes';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

const TYPES = [`${BASE_PACKAGE}.httpRequest`, `${BASE_PACKAGE}.httpRequestTool`];

export const invalidUrl: Rule = {
	id: 'invalid-url',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'An HTTP Request whose URL does not start with `http://` or `https://`, or ends there. The node fails.',
	fixDocs: 'Puts `https://` before a host name (low, since the host may speak only `http`).',
	example: '"url": "https://example.com/orders"',
	appliesTo: ({ name }) => name === 'url',
	text({ path, kind, value, between, scripts }, { node, report }) {
		if (path !== 'parameters.url' || !TYPES.includes(node.type)) return;
		const start = (kind === 'literal' ? value : between[0]).trimStart();
		const couldBe = (scheme: string): boolean =>
			start.startsWith(scheme) || (scripts.length > 0 && scheme.startsWith(start));
		if (scripts.length === 0 && /^https?:\/*\s*$/.test(start))
			return report({ message: 'The URL has no host. Write it as https://example.com/orders.' });
		if (start === '' || couldBe('http://') || couldBe('https://')) return;
		const isHost = /^[\w-]+(\.[\w-]+)+(\/|:\d|$)/.test(start);
		report({
			message: `The URL must start with http:// or https://, and starts with ${quote(start.split(/[/?@]/)[0] || '/')}.`,
			fix: isHost
				? patchText(node, path, [/^(=?)\s*/, '$1https://'], 'low', 'Put https:// before it')
				: undefined,
		});
	},
};
