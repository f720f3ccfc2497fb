// The parameters that name a binary field, known by the labels and hints that n8n's nodes share.
import type { INodeProperties } from 'n8n-workflow';

import { isExpression } from '../../../common/expression';
import type { Field } from '../../catalog';
import type { NodeModel } from '../model/types';
import { setting } from './kinds';

const MAKES =
	/^Put Output|output (binary )?field to put|to which (to )?write the data|to write the file into/i;
const NEEDS =
	/^Input Binary Field|^(Attachment )?Input Data Field Name|^File Property|^Attachments \(|(input|incoming) (binary )?field(\(s\))? (containing|with|which holds)|binary (propert(y|ies)|field) (which|that|containing|from which|in which)|property that holds the binary|list of binary properties|containing the binary|input that contains the binary/i;

export type FileRole = 'makes' | 'makesSeveral' | 'needs';

const roles = new WeakMap<INodeProperties, FileRole | undefined>();

export function fileRoleOf(property: INodeProperties): FileRole | undefined {
	if (!roles.has(property)) roles.set(property, readRole(property));
	return roles.get(property);
}

function readRole({
	type,
	name,
	displayName,
	hint,
	description,
}: INodeProperties): FileRole | undefined {
	if (type !== 'string') return undefined;
	const texts = [displayName, hint, description].filter((text) => typeof text === 'string');
	const says = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
	if (!says(/binary|file|attachment|Data Field Name/i) && !/^binary/.test(name)) return undefined;
	if (/prefix/i.test(displayName) && says(/binary|output/i)) return 'makesSeveral';
	if (says(MAKES)) return 'makes';
	return says(NEEDS) && says(/binary|file|Data Field Name/i) ? 'needs' : undefined;
}

/** The values of a node's parameters of one role, with the defaults of options that are not set. */
export function fileNamesOf({ parameters: { fields } }: NodeModel, role: FileRole): unknown[] {
	return fields.flatMap((field) =>
		fileRoleOf(field.property) === role ? [field.value] : unsetOptions(field, role),
	);
}

function unsetOptions({ property, value }: Field, role: FileRole): unknown[] {
	if (property.type !== 'collection') return [];
	return ((property.options ?? []) as INodeProperties[])
		.filter((option) => fileRoleOf(option) === role && !Object.hasOwn(value ?? {}, option.name))
		.map((option) => option.default);
}

/** The names of the files that a parameter makes its node read; none where an expression gives them. */
export function filesNeededBy({ property, value, path }: Field, node: NodeModel): string[] {
	if (typeof value !== 'string' || isExpression(value)) return [];
	const isMoved = path === 'sourceKey' && setting(node, 'mode') === 'binaryToJson';
	if (!isMoved && fileRoleOf(property) !== 'needs') return [];
	// These show the same parameter where it names the file that they make.
	const operation = String(setting(node, 'operation'));
	if (
		operation === 'download' ||
		(node.kind === 'editImage' && /^(create|multiStep)$/.test(operation))
	)
		return [];
	// The first HTTP Request nodes take "formField:binaryField".
	const names = value
		.split(',')
		.map((name) => (node.kind === 'httpRequest' ? name.replace(/^.*:/, '') : name).trim());
	return names.filter(Boolean);
}
