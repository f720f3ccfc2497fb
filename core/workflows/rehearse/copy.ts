// The temporary workflow. It is built from nothing, so that it holds only what is named here.
import { randomUUID } from 'node:crypto';
import { own, setOwn } from '../../common/json';
import { isRecord } from '../../common/records';
import { BASE_PACKAGE } from '../catalog';
import type { Connections, Workflow, WorkflowNode } from '../catalog/workflow';
import { uniqueName } from '../edit/nodes';
import type { Cast, Setting, StandIn } from './cast';
import { baseName } from './purity/nodes';
import { CALL_FIELD, giveOutput } from './stand-in';

export interface Copy {
	/** Its first node is the webhook that starts it. */
	workflow: Workflow;
	/** The stand-ins' data. It is sent with the call, and so is not saved in the workflow. */
	parts: string[];
	/** By the name of a stand-in: the nodes that take its calls and give its items. */
	helpers: Map<string, { call: string; give: string }>;
}

const RUN_SETTINGS = ['onError', 'continueOnFail', 'alwaysOutputData', 'executeOnce'];

const picked = (from: object, keep: (key: string) => boolean): Record<string, unknown> =>
	Object.fromEntries(Object.entries(from).filter(([key, value]) => value && keep(key)));

class Builder {
	readonly nodes: WorkflowNode[] = [];
	readonly connections: Connections = {};

	constructor(private readonly taken: Set<string>) {}

	freeName(wanted: string): string {
		const name = uniqueName(wanted, this.taken);
		this.taken.add(name);
		return name;
	}

	/** At the place of `original`, since n8n orders branches by position. */
	add(
		original: WorkflowNode,
		name: string,
		[type, typeVersion]: [string, number],
		parameters: object,
		settings: object = {},
	): string {
		const [x, y] = Array.isArray(original.position) ? original.position : [];
		this.nodes.push({
			...settings,
			id: randomUUID(),
			name,
			type: `${BASE_PACKAGE}.${type}`,
			typeVersion,
			position: [Number(x) || 0, Number(y) || 0],
			parameters: parameters as WorkflowNode['parameters'],
		});
		return name;
	}

	link(source: string, node: string, output = 0, index = 0): void {
		const slots = own(this.connections, source)?.main ?? [];
		while (slots.length <= output) slots.push([]);
		slots[output]?.push({ node, type: 'main', index });
		setOwn<Connections[string]>(this.connections, source, { main: slots });
	}
}

export function copyOf(setting: Setting, { start, roles }: Cast): Copy {
	const builder = new Builder(new Set(setting.nodes.map(({ name }) => name)));
	const listening = { httpMethod: 'POST', path: randomUUID(), responseMode: 'onReceived' };
	const hook = builder.add(start, builder.freeName('Rehearsal'), ['webhook', 2], listening, {
		webhookId: randomUUID(),
	});
	const links = setting.links.filter(({ target }) => target !== start.name);
	const parts: string[] = [];
	const helpers: Copy['helpers'] = new Map();
	const entrances = new Map<string, string>();

	for (const [node, role] of roles) {
		const inputs = links.reduce(
			(most, link) => (link.target === node.name ? Math.max(most, link.targetIndex + 1) : most),
			1,
		);
		const merge = (name: string, settings?: object): string =>
			builder.add(node, name, ['merge', 3], { numberInputs: inputs }, settings);
		if (role.kind === 'runs') {
			const settings = picked(node, (key) => RUN_SETTINGS.includes(key));
			builder.add(node, node.name, [baseName(node), node.typeVersion], role.values, settings);
		} else if (role.kind === 'idle') {
			const settings = picked(node, (key) => key === 'disabled');
			if (inputs > 1) merge(node.name, settings);
			else builder.add(node, node.name, ['noOp', 1], {}, settings);
		} else {
			const part = `JSON.parse($('${hook}').first().json.body.parts[${parts.length}])`;
			parts.push(JSON.stringify(role.part));
			const { call, give } = addStandIn(builder, node, role, part);
			helpers.set(node.name, { call, give });
			const entrance = inputs > 1 ? merge(builder.freeName(`${node.name} (inputs)`)) : call;
			if (entrance !== call) builder.link(entrance, call);
			entrances.set(node.name, entrance);
		}
	}
	for (const { source, sourceIndex, target, targetIndex } of links) {
		builder.link(source, entrances.get(target) ?? target, sourceIndex, targetIndex);
	}
	builder.link(hook, entrances.get(start.name) as string);

	const { nodes, connections } = builder;
	const staticData = staticDataFor(setting.workflow, roles);
	return { workflow: { nodes, connections, staticData }, parts, helpers };
}

/**
 * A Set node evaluates the expressions, a Code node gives the items, and a Switch sends them on
 * if there are several outputs. The last has the node's name, by which later nodes read it.
 */
function addStandIn(
	builder: Builder,
	node: WorkflowNode,
	{ expressions, outputs, part: { errorOutput } }: StandIn,
	part: string,
): { call: string; give: string } {
	const value = expressions.map(({ text }) => text);
	const call = builder.add(
		node,
		builder.freeName(`${node.name} (call)`),
		['set', 3.4],
		{
			assignments: { assignments: [{ id: 'call', name: CALL_FIELD, type: 'array', value }] },
			includeOtherFields: true,
			options: { stripBinary: false },
		},
		{
			...picked(node, (key) => key === 'executeOnce'),
			...(errorOutput !== undefined && { onError: 'continueRegularOutput' }),
		},
	);
	const jsCode = `return (${giveOutput})(${part}, $input.all(), $runIndex, $getWorkflowStaticData('node'));`;
	const give = builder.add(
		node,
		outputs > 1 ? builder.freeName(`${node.name} (items)`) : node.name,
		['code', 2],
		{ jsCode },
		picked(node, (key) => key === 'alwaysOutputData'),
	);
	builder.link(call, give);
	if (outputs > 1) {
		const output = '={{ $input.item.index ?? 0 }}';
		const routing = { mode: 'expression', numberOutputs: outputs, output };
		builder.link(give, builder.add(node, node.name, ['switch', 3], routing));
	}
	return { call, give };
}

/** Only what running code can read: triggers keep their own state there too. */
function staticDataFor({ staticData }: Workflow, roles: Cast['roles']): unknown {
	const readers = [...roles].filter(([, role]) => role.kind === 'runs' && role.usesStaticData);
	if (readers.length === 0 || !isRecord(staticData)) return undefined;
	const keys = ['global', ...readers.map(([{ name }]) => `node:${name}`)];
	return picked(staticData, (key) => keys.includes(key));
}
