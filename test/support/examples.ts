import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const EXAMPLES = resolve(__dirname, '../../examples');

/** Worked out from examples/data/orders.csv with Python's csv and decimal modules. */
export const SAMPLE_ORDERS = { rows: 2138, revenue: 367542.2 };

/** An example as a user imports it, with its data put where this n8n may read it. */
export function loadExample(name, n8n) {
	cpSync(resolve(EXAMPLES, 'data'), n8n.files, { recursive: true });
	const text = readFileSync(resolve(EXAMPLES, `${name}.json`), 'utf8');
	const workflow = JSON.parse(text.replaceAll('/home/node/.n8n-files', n8n.files));
	return { workflow, nodeNamed: (wanted) => workflow.nodes.find((node) => node.name === wanted) };
}
