import { isExpression } from '../../../common/expression';
import type { WorkflowNode } from '../../catalog/workflow';
import { formatPath, type Path } from '../../edit/path';
import { isStickyNote } from '../../edit/rename';
import { Script } from './parse';

/** A parameter that holds JavaScript. */
export interface Scripted {
	path: string;
	/** Text at even places, and code at odd ones. */
	parts: string[];
	kind: 'code' | 'expression';
}

const CODE_FIELDS = ['jsCode', 'functionCode', 'code'];

/** Text at even places, and at odd ones what stood between `{{` and the first `}}` after it. */
export function splitTemplate(template: string): string[] {
	return template.split(/\{\{(.*?)\}\}/s);
}

export function joinParts({ parts, kind }: Omit<Scripted, 'path'>): string {
	const isBraced = (index: number): boolean => kind === 'expression' && index % 2 === 1;
	return parts.map((part, index) => (isBraced(index) ? `{{${part}}}` : part)).join('');
}

export function scriptedIn(node: WorkflowNode): Scripted[] {
	return isStickyNote(node) ? [] : collect(node.parameters, ['parameters']);
}

function collect(value: unknown, path: Path): Scripted[] {
	if (typeof value === 'object' && value !== null) {
		return Object.entries(value).flatMap(([key, each]) =>
			collect(each, [...path, Array.isArray(value) ? Number(key) : key]),
		);
	}
	if (typeof value !== 'string') return [];
	if (!isExpression(value) && CODE_FIELDS.includes(String(path.at(-1)))) {
		return [{ path: formatPath(path), parts: ['', value], kind: 'code' }];
	}
	// SQL and HTML fields evaluate {{ }} without the leading "=".
	const parts = splitTemplate(value);
	return parts.length > 1 ? [{ path: formatPath(path), parts, kind: 'expression' }] : [];
}

/** A node's scripts, of which only those that match `clue` are parsed. */
export function scriptsIn(node: WorkflowNode, clue: RegExp): Script[] {
	return scriptedIn(node).flatMap(({ parts, kind }) =>
		parts.flatMap((part, index) => (index % 2 && clue.test(part) && Script.read(part, kind)) || []),
	);
}

export function usesName(node: WorkflowNode, name: `$${string}`): boolean {
	return scriptsIn(node, new RegExp(`\\${name}`)).some((script) => script.uses(name).length > 0);
}
