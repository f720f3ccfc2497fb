import type { Connections, Link } from '../../catalog/workflow';
import { isRecord } from '../../../common/records';
import { formatPath, type Path } from '../../edit/path';
import { kindOf } from '../wording';
import type { Malformed } from './types';

const LINK = '{ "node": "Next", "type": "main", "index": 0 }';

function isLink(link: unknown): boolean {
	if (!isRecord(link)) return false;
	const { node, type, index } = link;
	return isName(node) && isName(type) && isPlace(index);
}

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isPlace = (value: unknown): value is number =>
	Number.isInteger(value) && (value as number) >= 0;
const isSlot = (slot: unknown): boolean =>
	slot === null || (Array.isArray(slot) && slot.every(isLink));
const isSlots = (slots: unknown): boolean => Array.isArray(slots) && slots.every(isSlot);
const isOutputs = (outputs: unknown): boolean =>
	isRecord(outputs) && Object.values(outputs).every(isSlots);

function isWellFormed(given: unknown): given is Connections {
	return isRecord(given) && Object.values(given).every(isOutputs);
}

/** The connections in n8n's shape. Where every slip has one plain meaning, the first gets a fix. */
export function readConnections(given: unknown, malformed: Malformed[]): Connections {
	if (isWellFormed(given)) return given;
	const found: Malformed[] = [];
	let isLossless = true;
	const complain = (path: Path, wanted: string, value: unknown, isRepaired = false): void => {
		const property = formatPath(['connections', ...path]);
		const message = `${property} must be ${wanted}, and is ${kindOf(value)}.`;
		found.push({ message, node: path.length > 0 ? String(path[0]) : null, property });
		isLossless &&= isRepaired || value === undefined || value === null;
	};

	const readLink = (link: unknown, path: Path): Link[] => {
		const parts = isRecord(link) ? link : { node: link };
		const { node, type = path[1], index = 0 } = parts;
		const place = typeof index === 'string' ? Number(index) : index;
		const isWhole = isName(node) && isName(type) && isPlace(place);
		if (!isWhole || type !== parts.type || place !== parts.index) {
			complain(path, `like ${LINK}`, link, isWhole);
		}
		return isWhole ? [{ ...parts, node, type, index: place }] : [];
	};

	const readSlots = (slots: unknown, path: Path): (Link[] | null)[] => {
		if (!Array.isArray(slots) || !slots.every((slot) => !slot || Array.isArray(slot))) {
			// One link in a flat list can only mean the first output; several might be one for each.
			const isOneLink = Array.isArray(slots) && slots.length === 1;
			complain(path, `a list of links for each output, like [[${LINK}]]`, slots, isOneLink);
			return Array.isArray(slots) ? [slots.flat().flatMap((link) => readLink(link, path))] : [];
		}
		return slots.map((slot: unknown[] | null, output) =>
			slot ? slot.flatMap((link, place) => readLink(link, [...path, output, place])) : null,
		);
	};

	const readEach = <T>(
		value: unknown,
		path: Path,
		wanted: string,
		read: (child: unknown, path: Path) => T,
	): Record<string, T> => {
		if (!isRecord(value)) {
			complain(path, wanted, value, Array.isArray(value) && value.length === 0);
			return {};
		}
		const entries = Object.entries(value);
		return Object.fromEntries(entries.map(([key, child]) => [key, read(child, [...path, key])]));
	};

	const connections = readEach(given, [], 'an object keyed by node name', (outputs, path) =>
		readEach(outputs, path, `like { "main": [[${LINK}]] }`, readSlots),
	);
	if (found.length > 0 && isLossless) {
		found[0].fix = {
			description: "Write the connections in n8n's shape",
			confidence: 'high',
			operations: [{ type: 'replaceConnections', connections }],
		};
	}
	for (const each of found) malformed.push(each);
	return connections;
}
