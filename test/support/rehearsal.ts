// Small workflows for rehearsals.
import { node } from './workflows';

export const code = (name, jsCode, rest = {}) => node(name, 'code', 2, { jsCode }, rest);

export const fields = (name, values, rest = {}) => {
	const assignments = Object.entries(values).map(([field, value]) => ({
		id: field,
		name: field,
		value,
		type: 'string',
	}));
	return node(name, 'set', 3.4, { assignments: { assignments } }, rest);
};

export const http = (name, url, parameters = {}, rest = {}) =>
	node(name, 'httpRequest', 4.2, { url, ...parameters }, rest);

/** A link reads `A>B`, and `A:1>B:1` where it is not the first output or input. */
export function wired(nodes, ...links) {
	const connections = {};
	for (const link of links) {
		const [[from, output = 0], [to, input = 0]] = link.split('>').map((end) => end.split(':'));
		const { main } = (connections[from] ??= { main: [] });
		while (main.length <= output) main.push([]);
		main[output].push({ node: to, type: 'main', index: Number(input) });
	}
	return {
		nodes: nodes.map((each, index) => ({ ...each, id: each.name, position: [0, index * 200] })),
		connections,
		settings: { executionOrder: 'v1' },
	};
}

export const ORDERS = [
	{ id: 1, customer: 'Ada', total: 50 },
	{ id: 2, customer: 'Bo', total: 120 },
	{ id: 3, customer: 'Cy', total: 300 },
];

/** Reads orders on a schedule, and posts an invoice with 20% tax for each one over 100. */
export function invoicing(url) {
	const over100 = {
		leftValue: '={{ $json.total }}',
		rightValue: 100,
		operator: { type: 'number', operation: 'gt' },
	};
	const body = '={{ { order: $json.id, gross: $json.gross } }}';
	return wired(
		[
			node('Nightly', 'scheduleTrigger', 1.2, { rule: { interval: [{ field: 'days' }] } }),
			http('Read', `${url}/orders`),
			node('Large?', 'if', 2.2, { conditions: { combinator: 'and', conditions: [over100] } }),
			node('Loop', 'splitInBatches', 3),
			code(
				'Tax',
				'return $input.all().map(({ json }) => ({ json: { ...json, gross: json.total * 1.2 } }));',
			),
			http('Post', `${url}/invoices`, {
				method: 'POST',
				sendBody: true,
				specifyBody: 'json',
				jsonBody: body,
			}),
			fields('Receipt', { text: "={{ $('Read').item.json.customer }}: {{ $json.invoice }}" }),
			node('Small', 'noOp', 1),
			node('Done', 'noOp', 1),
		],
		...['Nightly>Read', 'Read>Large?', 'Large?>Loop', 'Large?:1>Small', 'Loop>Done'],
		...['Loop:1>Tax', 'Tax>Post', 'Post>Receipt', 'Receipt>Loop'],
	);
}
