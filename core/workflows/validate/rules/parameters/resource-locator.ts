import type { INodePropertyMode, INodePropertyRegexValidation } from 'n8n-workflow';

import { BASE_PACKAGE } from '../../../catalog';
import { isExpression } from '../../../../common/expression';
import { isRecord } from '../../../../common/records';
import { moveValues } from '../../fixes';
import type { KnownNode } from '../../model/types';
import type { Rule } from '../../rule';
import { choose, labelOf, quote } from '../../wording';

const LONGEST_MATCHED = 2000;

export const resourceLocator: Rule = {
	id: 'resource-locator',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A resource locator whose value does not suit its mode, such as an ID where a URL is expected: n8n refuses to publish or run the workflow. n8n takes a bare value, or one in a mode that does not exist, as it is, so those are suggestions. Google Sheets reads the mode itself, and there they are warnings.',
	fixDocs: 'Wraps a bare value in a locator (low, since a mode can change how the value is read).',
	example: '{ "__rl": true, "mode": "id", "value": "1A2b3C" }',
	appliesTo: ({ type }) => type === 'resourceLocator',
	field(field, { node, report }) {
		const { property, value } = field;
		if (!property.modes || !value) return;
		const allowed = property.modes.map((mode) => mode.name);
		const severity = needsMode(node) ? 'warning' : 'suggestion';
		if (!isRecord(value)) {
			const mode = likelyMode(value, property.modes);
			const at = `parameters.${field.path}`;
			const updates = { [`${at}.__rl`]: true, [`${at}.mode`]: mode };
			report({
				type: 'type_mismatch',
				severity,
				message: `${labelOf(field)} is a bare value. Write it as { "__rl": true, "mode": "${mode}", "value": … }.`,
				fix: moveValues(
					node,
					{ [at]: `${at}.value` },
					updates,
					'low',
					`Wrap it in a locator of mode "${mode}"`,
				),
			});
			return;
		}

		const mode = property.modes.find(({ name }) => name === value.mode);
		if (!mode) {
			if (!value.value) return;
			const word = typeof value.mode === 'string' ? value.mode : '';
			const fault = word ? `has no mode ${quote(word)}` : 'needs a "mode"';
			report({
				severity,
				message: `${labelOf(field)} ${fault}.${choose(word, allowed)}`,
				allowed,
			});
		} else if (
			mode.validation &&
			!isExpression(value.value) &&
			(value.value || !property.required)
		) {
			const issue = mismatchOf(value.value ?? '', mode);
			if (!issue) return;
			const example = mode.placeholder
				? ` It should look like ${mode.placeholder.replace(/^e\.g\.? /, '')}.`
				: '';
			report({
				message: `${labelOf(field)} cannot be ${quote(value.value)} in the mode "${mode.name}": ${issue.replace(/\.$/, '')}.${example}`,
			});
		}
	},
};

function needsMode({ type }: KnownNode): boolean {
	return type.startsWith(`${BASE_PACKAGE}.googleSheets`);
}

/** An expression may give anything, so it is never taken for a URL. */
function likelyMode(value: unknown, modes: INodePropertyMode[]): string {
	const names = modes.map(({ name }) => name);
	const isUrl = typeof value === 'string' && /^https?:/.test(value);
	const typed = names.filter((name) => name !== 'list' && name !== 'url');
	return [isUrl ? 'url' : 'id', ...typed].find((name) => names.includes(name)) ?? names[0];
}

/** n8n's own test runs on a timer, which a busy machine would trip, so the length is bounded instead. */
function mismatchOf(value: unknown, { validation = [] }: INodePropertyMode): string | undefined {
	const text = typeof value === 'string' ? value : quote(value);
	if (text.length > LONGEST_MATCHED) return undefined;
	return (validation as INodePropertyRegexValidation[]).find(
		({ type, properties }) => type === 'regex' && !new RegExp(`^${properties.regex}$`).test(text),
	)?.properties.errorMessage;
}
