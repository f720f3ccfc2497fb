import type { INodeParameters, INodeProperties } from 'n8n-workflow';

import { isRecord } from '../../../common/records';
import { isNeededAndEmpty } from '../needs';
import { resolveParameters, withDeclaredType, type Field } from '../parameters';
import { childrenOf, isList, isSettable } from './properties';
import { isStructured, sampleOf } from './samples';
import type { Subject } from './subject';

/** Filling one field can show another, but no node chains them this far. */
const MOST_ROUNDS = 12;

/** `chosen`, and a value for every field that the node cannot run without. */
export function minimalParameters(subject: Subject, chosen: INodeParameters): INodeParameters {
	const { description, typeVersion } = subject;
	const parameters = structuredClone(chosen);
	for (let round = 0; round < MOST_ROUNDS; round++) {
		const { fields } = resolveParameters({ typeVersion, parameters }, description);
		const lacking = fields
			.map(withDeclaredType)
			.filter(
				(field) =>
					needsValue(field) ||
					lacksAddress(field, subject) ||
					lacksSummary(field) ||
					isNeededAndEmpty(field, description.name),
			);
		if (lacking.length === 0) break;
		for (const { path, property, value } of lacking) {
			const sample =
				property.type === 'fixedCollection'
					? firstEntries(property, value)
					: sampleOf(property, typeVersion);
			setAt(parameters, path, sample);
		}
	}
	return parameters;
}

function needsValue({ property, value }: Field): boolean {
	if (!isSettable(property) || property.type === 'collection') return false;
	if (property.type === 'fixedCollection') {
		return !!(property.typeOptions?.minRequiredFields || property.required) && isEmpty(value);
	}
	// n8n marks few of these as required, yet the node does nothing without them.
	if (property.typeOptions?.editor === 'codeNodeEditor') return isEmpty(value);
	if (property.validateType === 'string-alphanumeric') return isEmpty(value);
	if (property.type === 'filter') return !/"leftValue":"[^"]/.test(JSON.stringify(value ?? ''));
	if (isStructured(property) && isRecord(value)) {
		return property.type === 'resourceMapper'
			? !value.schema
			: isEmpty(value.value ?? value.assignments);
	}
	return property.required === true && isEmpty(value);
}

/** With no path, a webhook gets a new address each time it is imported. */
function lacksAddress({ path, value }: Field, { description }: Subject): boolean {
	return path === 'path' && value === '' && !!description.webhooks?.length;
}

/** n8n marks neither the list nor its field as required, and the node fails without them. */
function lacksSummary({ path, given, value }: Field): boolean {
	if (path === 'fieldsToSummarize') return given === undefined;
	return path === 'fieldsToSummarize.values[0].field' && value === '';
}

function isEmpty(value: unknown): boolean {
	if (typeof value === 'object' && value !== null) return Object.keys(value).length === 0;
	return value === '' || value === undefined || value === null;
}

/** Empty entries, whose own required fields the next round fills. */
function firstEntries(property: INodeProperties, value: unknown): unknown {
	const [group] = childrenOf(property);
	if (!group) return value;
	const length = property.typeOptions?.minRequiredFields || 1;
	return { [group.name]: isList(group) ? Array.from({ length }, () => ({})) : {} };
}

function setAt(parameters: INodeParameters, path: string, value: unknown): void {
	const steps = path.split(/\.|(?=\[\d+\])/);
	let holder = parameters as Record<string, unknown>;
	steps.forEach((step, index) => {
		const key = step.replace(/^\[(\d+)\]$/, '$1');
		const next = steps[index + 1];
		if (next === undefined) holder[key] = value;
		else holder = (holder[key] ??= next.startsWith('[') ? [] : {}) as Record<string, unknown>;
	});
}
