import {
	NodeHelpers,
	type IDisplayOptions,
	type INodeParameters,
	type INodeProperties,
} from 'n8n-workflow';

import { isRecord } from '../../../common/records';
import type { Subject } from './subject';

/** A subject, and the choices (resource, operation) that are taken as given. */
export interface Setting extends Subject {
	fixed: INodeParameters;
}

type Rules = NonNullable<IDisplayOptions['show']>;

const SIGNS: Record<string, string> = {
	eq: '=',
	not: '!=',
	gt: '>',
	gte: '>=',
	lt: '<',
	lte: '<=',
};

const bare = (key: string): string => key.replace(/^\//, '');

function isSettled(key: string, { fixed }: Setting): boolean {
	return key.startsWith('@') || Object.hasOwn(fixed, bare(key));
}

/** Whether some choice of the other parameters could show this. */
export function canShow(property: INodeProperties, setting: Setting): boolean {
	const settled = (rules: Rules = {}): Rules =>
		Object.fromEntries(
			Object.entries(rules)
				.filter(([key]) => isSettled(key, setting))
				.map(([key, values]) => [bare(key), values]),
		);
	if (!property.displayOptions) return true;
	const { show, hide } = property.displayOptions;
	if (isForOtherAction(show, setting)) return false;
	const displayOptions = { show: settled(show), hide: settled(hide) };
	const { fixed, description } = setting;
	return NodeHelpers.displayParameter(fixed, { ...property, displayOptions }, setting, description);
}

/** Most of a large node's properties are, and this is far quicker than n8n's general test. */
function isForOtherAction(show: Rules | undefined, { fixed }: Setting): boolean {
	const excludes = (key: string): boolean =>
		fixed[key] !== undefined &&
		!!show?.[key]?.every((value) => !isRecord(value) && value !== fixed[key]);
	return excludes('resource') || excludes('operation');
}

/** What else must hold for it to show; empty if nothing. */
export function conditionOf({ displayOptions }: INodeProperties, setting: Setting): string {
	const open = (rules: Rules = {}): [string, unknown[]][] =>
		Object.entries(rules)
			.filter(([key]) => !isSettled(key, setting))
			.map(([key, values]) => [bare(key), values ?? []]);
	return [
		...open(displayOptions?.show).map(([key, values]) => clause(key, values)),
		...open(displayOptions?.hide).map(([key, values]) => negatedClause(key, values)),
	].join(' & ');
}

function clause(key: string, values: unknown[]): string {
	const plain = values.filter((value) => !isRecord(value));
	const tests = values.filter(isRecord).map(({ _cnd }) => {
		const [test, operand] = Object.entries(isRecord(_cnd) ? _cnd : {})[0] ?? [];
		if (test === 'exists') return `${key} is set`;
		return `${key}${SIGNS[test] ?? ` ${test} `}${literal(operand)}`;
	});
	if (plain.length > 0) tests.unshift(`${key}=${plain.map(literal).join('|')}`);
	return tests.join(' or ');
}

function negatedClause(key: string, values: unknown[]): string {
	if (values.some(isRecord)) return `not (${clause(key, values)})`;
	if (values.length === 1 && values[0] === '') return `${key} is set`;
	return `${key}!=${values.map(literal).join('|')}`;
}

function literal(value: unknown): string {
	return typeof value === 'string' && value !== '' ? value : JSON.stringify(value);
}
