// Decides for each node whether it really runs, and what its stand-in gives if not.
import { isExpression } from '../../common/expression';
import { own } from '../../common/json';
import { type Edge, portsOf } from '../catalog';
import type { Catalog } from '../catalog/types';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import type { Path } from '../edit/path';
import { followRename } from '../edit/rename';
import type { Facts } from './purity/facts';
import { baseName, type Values } from './purity/nodes';
import { type Parameters, readParameters, type Runnable, runnable } from './purity/parameters';
import { type Cleared, clearTemplate } from './purity/scripts';
import { recordedPart, type Recording } from './record';
import type { Part } from './stand-in';
import { chooseStart, isTrigger, startingPart } from './start';
import { itemsIn, suppliedPart } from './supplied';
import type { OutputSource } from './types';

/** All that a rehearsal is made from. */
export interface Setting {
	workflow: Workflow;
	nodes: WorkflowNode[];
	/** Those that carry items. Sub-nodes go with the node that they serve, which never runs. */
	links: Edge[];
	catalog: Catalog;
	recording?: Recording;
	input?: unknown;
	outputs: Record<string, unknown>;
	pinned: Record<string, unknown>;
	trigger?: string;
	now?: number;
	timeZone: string;
}

export interface StandIn {
	kind: 'standIn';
	reason: string;
	outputFrom: OutputSource;
	part: Part;
	outputs: number;
	values: Values;
	/** Those that are evaluated for each call. The others are reported as they are written. */
	expressions: { path: Path; text: string }[];
	isCalledOnce?: boolean;
}

/** An idle node only holds its name and links, for the nodes that ask whether it ran. */
export type Role = StandIn | ({ kind: 'runs' } & Runnable) | { kind: 'idle' };

export interface Cast {
	start: WorkflowNode;
	roles: Map<WorkflowNode, Role>;
}

export function castOf(setting: Setting): Cast {
	const start = chooseStart(setting);
	const reached = reachedFrom(start, setting);
	const active = setting.nodes.filter(
		(node) =>
			reached.has(node.name) && !node.disabled && node !== start && !isTrigger(node, setting),
	);
	const read = new Map(active.map((node) => [node, readParameters(node, setting.catalog)]));
	const verdicts = new Map([...read].map(([node, each]) => [node, verdictOn(node, each, setting)]));

	// A stand-in has other parameters than its node, so what reads those cannot run either.
	const misled = (node: WorkflowNode, inspects: Cleared['inspects']): string | undefined => {
		const before = setting.links.filter(({ target }) => target === node.name);
		const names = inspects.flatMap((name) => name ?? before.map(({ source }) => source));
		return setting.nodes.find(
			(other) => names.includes(other.name) && typeof verdicts.get(other) !== 'object',
		)?.name;
	};
	for (let isSettled = false; !isSettled;) {
		isSettled = true;
		for (const [node, verdict] of verdicts) {
			const name = typeof verdict === 'object' && misled(node, verdict.inspects);
			if (!name) continue;
			verdicts.set(node, `it reads the parameters or context of "${name}", which does not run`);
			isSettled = false;
		}
	}

	const roles: Cast['roles'] = new Map(setting.nodes.map((node) => [node, { kind: 'idle' }]));
	const opening = standIn(start, 'it starts the workflow', startingPart(start, setting), setting);
	roles.set(start, opening);
	for (const [node, { values, templates }] of read) {
		const verdict = verdicts.get(node) ?? '';
		if (typeof verdict === 'object') {
			roles.set(node, { kind: 'runs', ...verdict });
			continue;
		}
		const isCalledOnce = ['wait', 'respondToWebhook'].includes(baseName(node));
		const expressions = templates.flatMap(({ path, text }) => {
			const result = clearTemplate(text, factsFor(node, setting), isCalledOnce);
			if ('barred' in result || result.usesOwnNode || misled(node, result.inspects)) return [];
			return { path, text: isExpression(result.text) ? result.text : `=${result.text}` };
		});
		const role = standIn(node, verdict, partFor(node, values, setting), setting);
		roles.set(node, { ...role, values, expressions, isCalledOnce });
	}
	return { start, roles };
}

/** In the old order of execution, a node with several inputs also starts the nodes before it. */
function reachedFrom(start: WorkflowNode, { links, workflow }: Setting): Set<string> {
	const reached = new Set([start.name]);
	for (const name of reached) {
		for (const { source, target } of links) {
			if (source === name) reached.add(target);
			if (target === name && workflow.settings?.executionOrder !== 'v1') reached.add(source);
		}
	}
	return reached;
}

function factsFor(node: WorkflowNode, { workflow, recording, now }: Setting): Facts {
	const { execution } = recording ?? {};
	const recorded = recording?.nodes.get(node.name)?.runs[0].startTime;
	return {
		now: now ?? recorded ?? (Date.parse(execution?.startedAt ?? '') || undefined),
		$workflow: { id: workflow.id ?? execution?.workflowId, name: workflow.name },
		$execution: { id: execution && String(execution.id) },
	};
}

function verdictOn(node: WorkflowNode, read: Parameters, setting: Setting): Runnable | string {
	const verdict = runnable(node, read, factsFor(node, setting));
	if (typeof verdict === 'string') return verdict;
	if (own(setting.outputs, node.name)) return 'its output was supplied';
	const isAsRecorded = setting.recording?.nodes.get(node.name)?.changes.length === 0;
	return (isAsRecorded && verdict.varies) || verdict;
}

function partFor(node: WorkflowNode, values: Values, setting: Setting): [OutputSource, Part] {
	const [supplied, pins] = [own(setting.outputs, node.name), own(setting.pinned, node.name)];
	if (supplied) return ['supplied', suppliedPart(supplied, node.name)];
	if (passesOn(node, values, setting)) return ['input', { passesOn: true }];
	const recorded = setting.recording?.nodes.get(node.name);
	// A node that was disabled then only handed its input on.
	const part = recorded && !recorded.node.disabled && recordedPart(recorded);
	if (part) return ['record', part];
	if (pins) return ['pinned', { always: itemsIn(pins, `The pinned data of "${node.name}"`) }];
	return ['none', {}];
}

/** A wait for a time and a reply to a webhook leave their items as they are. */
function passesOn(node: WorkflowNode, values: Values, { links }: Setting): boolean {
	if (baseName(node) === 'wait')
		return ['timeInterval', 'specificTime'].includes(`${values.resume}`);
	const givesResponse = node.typeVersion === 1.3 || values.enableResponseOutput;
	const isTaken = links.some(
		({ source, sourceIndex }) => source === node.name && sourceIndex === 1,
	);
	return baseName(node) === 'respondToWebhook' && !(givesResponse && isTaken);
}

function standIn(
	node: WorkflowNode,
	reason: string,
	[outputFrom, given]: [OutputSource, Part],
	setting: Setting,
): StandIn {
	const linked = setting.links.flatMap((link) =>
		link.source === node.name ? link.sourceIndex : [],
	);
	const errorOutput = errorOutputOf(node, linked, setting.catalog);
	const exchanges = [...(given.byItem ?? []), ...(given.byRun ?? [])];
	const last = [...(given.always ?? []), ...exchanges.flatMap(({ output }) => output)].reduce(
		(most, { index = 0 }) => Math.max(most, index),
		Math.max(errorOutput ?? 0, ...linked),
	);
	const isUnread = linked.length === 0 && !isReadByName(node, setting);
	const part = { ...given, errorOutput, isUnread, hasSeveralOutputs: last > 0 };
	return {
		kind: 'standIn',
		reason,
		outputFrom,
		part,
		outputs: last + 1,
		values: {},
		expressions: [],
	};
}

function errorOutputOf(node: WorkflowNode, linked: number[], catalog: Catalog): number | undefined {
	if (node.onError !== 'continueErrorOutput') {
		return node.continueOnFail || node.onError === 'continueRegularOutput' ? 0 : undefined;
	}
	const description = catalog.description(node.type, node.typeVersion);
	const ports = description && portsOf(node, description).outputs;
	return ports ? ports.filter(({ type }) => type === 'main').length - 1 : Math.max(1, ...linked);
}

/** It is, if a new name for it would change another node. */
function isReadByName({ name }: WorkflowNode, { nodes }: Setting): boolean {
	const written = JSON.stringify(nodes);
	const renamed: Workflow = { nodes: JSON.parse(written), connections: {} };
	followRename(renamed, name, `${name}?`);
	return JSON.stringify(renamed.nodes) !== written;
}
