// Turns any JSON value into a well-formed workflow, and lists what had to be repaired or left out.
import type { Workflow, WorkflowNode } from '../../catalog/workflow';
import { isRecord } from '../../../common/records';
import { kindOf, quote } from '../wording';
import { exceededLimit } from './limits';
import { readConnections } from './read-connections';
import type { Malformed } from './types';

export interface Reading {
	json: Workflow;
	/** For each node of `json`, its place in the input. */
	places: number[];
	malformed: Malformed[];
}

export function readWorkflow(input: unknown): Reading {
	if (!isRecord(input)) {
		return refuse(
			`A workflow is an object with "nodes" and "connections"; this is ${kindOf(input)}.`,
		);
	}
	if (!Array.isArray(input.nodes)) {
		return refuse(`The workflow's "nodes" must be a list, and is ${kindOf(input.nodes)}.`, 'nodes');
	}
	const limit = exceededLimit(input.nodes, input.connections);
	if (limit) return refuse(`The workflow ${limit}, so it was not checked. Split it up.`);

	const malformed: Malformed[] = [];
	const nodes: WorkflowNode[] = [];
	const places: number[] = [];
	for (let place = 0; place < input.nodes.length; place++) {
		const node = readNode(input.nodes[place], place, malformed);
		if (!node) continue;
		nodes.push(node);
		places.push(place);
	}
	const connections = readConnections(input.connections, malformed);
	if (!isRecord(input.settings ?? {})) {
		const message = `The workflow's "settings" must be an object, and is ${kindOf(input.settings)}.`;
		malformed.push({ message, node: null, property: 'settings' });
	}
	const settings = isRecord(input.settings) ? input.settings : undefined;
	const pinData = isRecord(input.pinData) ? input.pinData : undefined;
	return { json: { ...input, nodes, connections, settings, pinData }, places, malformed };
}

function refuse(message: string, property?: string): Reading {
	const malformed = [{ message, node: null, property }];
	return { json: { nodes: [], connections: {} }, places: [], malformed };
}

interface Shape {
	key: string;
	wanted: string;
	fits(value: unknown): boolean;
	/** What was meant, where that is plain. */
	repair(value: unknown, place: number): unknown;
}

const isPosition = (value: unknown): boolean =>
	Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
const optional =
	(type: string) =>
	(value: unknown): boolean =>
		value === undefined || typeof value === type;

const SHAPES: Shape[] = [
	{
		key: 'type',
		wanted: 'a type name such as "n8n-nodes-base.set"',
		fits: (value) => typeof value === 'string' && value !== '',
		repair: () => undefined,
	},
	{
		key: 'typeVersion',
		wanted: 'a number',
		fits: optional('number'),
		repair: (value) => (typeof value === 'string' && Number(value)) || undefined,
	},
	{
		key: 'position',
		wanted: 'two numbers, such as [0, 0]',
		fits: isPosition,
		repair: (value, place) =>
			isRecord(value) && isPosition([value.x, value.y]) ? [value.x, value.y] : [place * 220, 0],
	},
	{
		key: 'parameters',
		wanted: 'an object',
		fits: (value) => value === undefined || isRecord(value),
		repair: (value) => (value === null ? {} : undefined),
	},
	{
		key: 'id',
		wanted: 'text',
		fits: optional('string'),
		repair: (value) => (typeof value === 'number' ? String(value) : undefined),
	},
	{
		key: 'disabled',
		wanted: 'true or false',
		fits: optional('boolean'),
		repair: (value) => (value === 'true' || value === 'false' ? value === 'true' : undefined),
	},
];

function readNode(given: unknown, place: number, malformed: Malformed[]): WorkflowNode | undefined {
	if (!isRecord(given) || typeof given.name !== 'string' || given.name === '') {
		const property = `nodes[${place}]`;
		const message = isRecord(given)
			? `${property} needs a "name", which is ${kindOf(given.name)}.`
			: `${property} must be an object with a name, type and position, and is ${kindOf(given)}.`;
		malformed.push({ message, node: null, property });
		return undefined;
	}
	const misfits = SHAPES.filter(({ key, fits }) => !fits(given[key]));
	if (misfits.length === 0 && given.parameters) return given as WorkflowNode;
	const node = { ...given };
	const { name } = given;
	for (const { key, wanted, repair } of misfits) {
		const value = (node[key] = repair(given[key], place));
		const updates = { [key]: value };
		malformed.push({
			message: `The "${key}" of ${quote(name)} must be ${wanted}, and is ${kindOf(given[key])}.`,
			node: name,
			property: key,
			fix:
				value === undefined
					? undefined
					: {
							description: `Set "${key}" to ${JSON.stringify(value)}`,
							confidence: 'high',
							operations: [{ type: 'updateNode', nodeName: name, nodeIndex: place, updates }],
						},
		});
	}
	node.type ??= '';
	node.parameters ??= {};
	return node as WorkflowNode;
}
