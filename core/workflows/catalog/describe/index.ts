import { NodeHelpers, type INodeParameters, type INodeProperties } from 'n8n-workflow';

import { ClearsightError } from '../../../common/errors';
import { isRecord } from '../../../common/records';
import { resolveParameters } from '../parameters';
import { portsOf, type Port } from '../ports';
import type { Catalog } from '../types';
import { conditionOf, type Setting } from './conditions';
import { minimalParameters } from './example';
import { describeField, firstOf, FULL, possible, type Depth } from './fields';
import { notesOn } from './notes';
import { isSettable, plainText } from './properties';
import { chooseAction, findSubject } from './subject';
import type { DescribeOptions, NodeDescription } from './types';

const TARGET_BYTES = 2300;
const CUT_NOTE = 'Lists ending in "…more" are cut: ask for full detail, or for a field by a word.';

/** From most to least. The essentials use the first that fits. */
const DEPTHS: Depth[] = [
	{ help: [140, 140], entries: 30, nested: true },
	{ help: [0, 0], entries: 30, nested: true },
	{ help: [120, 80], entries: 30, nested: false },
	{ help: [100, 0], entries: 20, nested: false },
	{ help: [0, 0], entries: 14, nested: false },
	{ help: [0, 0], entries: 8, nested: false },
	{ help: [0, 0], entries: 4, nested: false },
];

/** What it takes to configure one operation of a node, with a configuration that validates. */
export function describeNode(
	catalog: Catalog,
	type: string,
	options: DescribeOptions = {},
): NodeDescription {
	if (!isRecord(options.parameters ?? {})) {
		throw new ClearsightError(
			'The parameters must be an object.',
			'For example: {"sendBody": true}',
		);
	}
	const subject = findSubject(catalog, type, options.version);
	const { description, typeVersion } = subject;
	const { actions, chosen } = chooseAction(subject, options);
	const setting: Setting = { ...subject, fixed: chosen };
	const parameters = minimalParameters(subject, { ...options.parameters, ...chosen });
	const { values, fields } = resolveParameters({ typeVersion, parameters }, description);
	const { inputs, outputs } = portsOf({ typeVersion, parameters }, description, values);

	const isOwn = (property: INodeProperties): boolean => !Object.hasOwn(chosen, property.name);
	const shown = fields
		.filter(({ path, property }) => path === property.name && isSettable(property))
		.map(({ property }) => property)
		.filter(isOwn)
		.sort((a, b) => Number(b.required ?? false) - Number(a.required ?? false));
	const others = possible(description.properties, setting).filter(
		(property) => isOwn(property) && !shown.includes(property) && conditionOf(property, setting),
	);
	const siblings = actions.filter(({ resource }) => resource === chosen.resource);
	const notes = notesOn(subject, parameters, catalog);

	const write = (depth: Depth): NodeDescription => {
		const described = depth === FULL ? [...shown, ...others] : shown;
		const answer: NodeDescription = {
			type: description.name,
			displayName: description.displayName,
			typeVersion,
			description: plainText(description.description),
			...chosen,
			...listed('resources', [...new Set(actions.flatMap(({ resource }) => resource ?? []))]),
			...listed(
				'operations',
				siblings.flatMap(({ operation }) => operation ?? []),
			),
			inputs: portLabels(inputs, description.inputNames),
			outputs: portLabels(outputs, description.outputNames),
			...listed('credentials', credentialsOf(setting, values)),
			fields: described.map((property) => describeField(property, setting, depth)),
			...(depth !== FULL &&
				others.length > 0 && { otherFields: byCondition(others, setting, depth) }),
			example: { name: nodeName(setting), type: description.name, typeVersion, parameters },
		};
		const isCut = /"…\d+ more"/.test(JSON.stringify(answer));
		return { ...answer, ...listed('notes', isCut ? [...notes, CUT_NOTE] : notes) };
	};

	return structuredClone(options.detail === 'full' ? write(FULL) : firstThatFits(write));
}

function firstThatFits(write: (depth: Depth) => NodeDescription): NodeDescription {
	let answer = write(DEPTHS[0]);
	for (const depth of DEPTHS.slice(1)) {
		if (Buffer.byteLength(JSON.stringify(answer)) <= TARGET_BYTES) break;
		answer = write(depth);
	}
	return answer;
}

function listed<Key extends string>(key: Key, list: string[]): { [_ in Key]?: string[] } {
	return (list.length > 0 ? { [key]: list } : {}) as { [_ in Key]?: string[] };
}

function nodeName({ description }: Setting): string {
	return description.defaults?.name ?? description.displayName;
}

function portLabels(ports: Port[] | undefined, names: string[] = []): string[] | null {
	const label = ({ type, displayName, required, maxConnections }: Port, index: number): string => {
		const facts = [
			type === 'main' && (displayName || names[index]),
			required && 'required',
			maxConnections && `max ${maxConnections}`,
		].filter(Boolean);
		return facts.length > 0 ? `${type} (${facts.join(', ')})` : type;
	};
	return ports?.map(label) ?? null;
}

function credentialsOf(setting: Setting, values: INodeParameters): string[] {
	const { description } = setting;
	return (description.credentials ?? [])
		.filter((credential) => NodeHelpers.displayParameter(values, credential, setting, description))
		.map(({ name, required }) => (required ? name : `${name} (optional)`));
}

function byCondition(
	properties: INodeProperties[],
	setting: Setting,
	{ entries }: Depth,
): Record<string, string[]> {
	const groups = new Map<string, Set<string>>();
	for (const property of properties) {
		const condition = conditionOf(property, setting);
		groups.set(condition, (groups.get(condition) ?? new Set<string>()).add(property.name));
	}
	// The fewer its clauses, the nearer a field is to showing.
	const clauses = (condition: string): number => condition.split(' & ').length;
	const nearestFirst = [...groups].sort(([a], [b]) => clauses(a) - clauses(b));
	return Object.fromEntries(
		firstOf(nearestFirst, entries).map((group) =>
			typeof group === 'string' ? [group, []] : [group[0], firstOf([...group[1]], entries)],
		),
	);
}
