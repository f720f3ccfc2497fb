import {
	AI_PACKAGE,
	BASE_PACKAGE,
	linksOf,
	packageOf,
	portsOf,
	resolveParameters,
	shortName,
	type Edge,
} from '../../catalog';
import type { Catalog } from '../../catalog/types';
import type { WorkflowNode } from '../../catalog/workflow';
import { slipFor } from '../wording';
import { Flow } from './flow';
import { readWorkflow } from './read';
import { Routes } from './routes';
import { addTexts } from './texts';
import type { LinkModel, NodeModel, WholeLink, WorkflowModel } from './types';

/** Each search for a similar name reads all names, so their number is capped to keep time linear. */
const NAME_SEARCHES = 200;
const STICKY_NOTE = `${BASE_PACKAGE}.stickyNote`;

export function buildModel(input: unknown, catalog: Catalog): WorkflowModel {
	const { json, places, malformed } = readWorkflow(input);
	const nodes = json.nodes.map((node, place) => buildNode(node, places[place], catalog));
	const byName = new Map<string, NodeModel>();
	for (const node of nodes) if (!byName.has(node.name)) byName.set(node.name, node);
	const links = linksOf(json.connections).map((edge) => attach(edge, byName));

	let searches = 0;
	const similarName = (name: string): string | undefined => {
		if (++searches > NAME_SEARCHES) return undefined;
		const names = nodes.filter((node) => !node.isNote).map((node) => node.name);
		return slipFor(name, names);
	};
	return {
		json,
		malformed,
		catalog,
		nodes,
		byName,
		links,
		flow: new Flow(nodes),
		routes: new Routes(nodes),
		shapes: new Map(),
		similarName,
	};
}

function buildNode(json: WorkflowNode, index: number, catalog: Catalog): NodeModel {
	const { name, type } = json;
	const description = catalog.description(type, json.typeVersion);
	const node: NodeModel = {
		json,
		name,
		type,
		kind: kindOfType(type),
		index,
		description,
		parameters: { values: {}, fields: [], unread: [] },
		ports: { inputs: undefined, outputs: undefined },
		texts: [],
		scripts: [],
		incoming: [],
		outgoing: [],
		parents: [],
		children: [],
		enabled: json.disabled !== true,
		isTrigger:
			(description ?? catalog.description(type))?.group.includes('trigger') ??
			/trigger|\.start$/i.test(type),
		isNote: type === STICKY_NOTE,
	};
	if (!description) return node;

	const typeVersion = json.typeVersion ?? Math.max(...[description.version].flat());
	const versioned = { typeVersion, parameters: json.parameters, onError: json.onError };
	if (!node.isNote) node.parameters = resolveParameters(versioned, description);
	node.ports = portsOf(versioned, description, node.parameters.values);
	// A tool made from a trigger keeps its group.
	if (node.isTrigger && node.ports.outputs?.[0]?.type === 'ai_tool') node.isTrigger = false;
	if (node.enabled) addTexts(node);
	return node;
}

function kindOfType(type: string): string {
	const owner = packageOf(type);
	if (owner === BASE_PACKAGE) return shortName(type);
	return owner === AI_PACKAGE ? `ai.${shortName(type)}` : '';
}

function attach(edge: Edge, byName: ReadonlyMap<string, NodeModel>): LinkModel {
	const { source, type, sourceIndex, target, targetType, targetIndex } = edge;
	const from = byName.get(source);
	const to = byName.get(target);
	const link = { source, type, sourceIndex, target, targetType, targetIndex, from, to };
	if (isWhole(link)) {
		link.from.outgoing.push(link);
		link.to.incoming.push(link);
		if (type === 'main') {
			link.from.children.push(link.to);
			link.to.parents.push(link.from);
		}
	}
	return link;
}

export function isWhole(link: LinkModel): link is WholeLink {
	return link.from !== undefined && link.to !== undefined;
}
