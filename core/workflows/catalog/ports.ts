import { createContext, runInContext, type Context } from 'node:vm';

import type { INodeParameters, INodeTypeDescription } from 'n8n-workflow';

import { memo } from '../../common/memo';
import { resolveParameters } from './parameters';
import type { WorkflowNode } from './workflow';

export interface Port {
	type: string;
	displayName?: string;
	required?: boolean;
	maxConnections?: number;
	/** `error` on the output that `onError: 'continueErrorOutput'` adds. */
	category?: string;
	filter?: { nodes?: string[]; excludedNodes?: string[] };
}

/** A side is undefined where it cannot be known before the run. A link's index counts within one type. Nodes share these lists: do not change them. */
export interface Ports {
	inputs: Port[] | undefined;
	outputs: Port[] | undefined;
}

type PortNode = Pick<WorkflowNode, 'typeVersion' | 'parameters' | 'onError'>;
interface Formula {
	/** The words of its source, among which are the parameters that it reads. */
	words: ReadonlySet<string>;
	run(parametersJson: string, version: number): string;
	results: Map<string, Port[] | undefined>;
}

const ERROR_OUTPUT: Port = { type: 'main', displayName: 'Error', category: 'error' };

/** A node's inputs and outputs. `values` are its resolved parameters, for a caller who has them. */
export function portsOf(
	node: PortNode,
	description: INodeTypeDescription,
	values: INodeParameters = resolveParameters(node, description).values,
): Ports {
	const inputs = sideOf(description.inputs, values, node);
	const outputs = sideOf(description.outputs, values, node);
	const hasErrorOutput = outputs && node.onError === 'continueErrorOutput';
	return { inputs, outputs: hasErrorOutput ? [...outputs, ERROR_OUTPUT] : outputs };
}

function sideOf(declared: unknown, values: INodeParameters, node: PortNode): Port[] | undefined {
	return typeof declared === 'string' ? compute(declared, values, node) : toPorts(declared);
}

function toPorts(list: unknown): Port[] | undefined {
	return Array.isArray(list) ? list.map(toPort) : undefined;
}

const toPort = (port: string | Port): Port => (typeof port === 'string' ? { type: port } : port);

// Some descriptions give their ports as a formula of the parameters. It is the node author's code,
// never the workflow's, and runs in an empty context that only JSON text enters and leaves.
const PRELUDE = `
	// A context's globals are slow to reach, and its constants are not.
	const { Array, JSON, Object, Proxy } = globalThis;
	const from = Array.from;
	Array.from = (source, map) => {
		if (source.length > 1000) throw new RangeError('too many ports');
		return from(source, map);
	};
	const literalsOnly = {
		get(values, name) {
			const value = values[name];
			if (typeof value === 'string' && value.startsWith('=')) throw new Error('set at run time');
			return value;
		},
	};
	const formula = (body) => (json, version) =>
		JSON.stringify(body(new Proxy(JSON.parse(json), literalsOnly), version));
`;

let context: Context | undefined;
const formulas = new Map<string, Formula>();

/** Most nodes give a formula one of a few short choices, such as a mode. Those results are kept. */
const KEPT = { results: 100, characters: 200 };

function compute(source: string, values: INodeParameters, node: PortNode): Port[] | undefined {
	try {
		const { words, run, results } = memo(formulas, source, () => compile(source));
		const read: INodeParameters = {};
		for (const name in values) if (words.has(name)) read[name] = values[name];
		const json = JSON.stringify(read);
		const ports = (): Port[] | undefined => toPorts(JSON.parse(run(json, node.typeVersion)));
		if (json.length > KEPT.characters) return ports();
		if (results.size >= KEPT.results) results.clear();
		return memo(results, `${node.typeVersion}${json}`, ports);
	} catch {
		return undefined;
	}
}

function compile(source: string): Formula {
	if (!context) {
		context = createContext(Object.create(null), { codeGeneration: { strings: false } });
		runInContext(PRELUDE, context);
	}
	const body = source.slice(source.indexOf('{{') + 2, source.lastIndexOf('}}'));
	const run = runInContext(`formula(($parameter, $nodeVersion) => (${body}\n))`, context);
	return { words: new Set(body.match(/\w+/g)), run, results: new Map() };
}
