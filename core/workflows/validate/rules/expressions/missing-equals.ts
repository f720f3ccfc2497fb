import { patchText } from '../../fixes';
import { addExpressions } from '../../model/texts';
import type { Text } from '../../model/types';
import type { Rule } from '../../rule';
import { labelOf, quote } from '../../wording';
import { isUnfitForText } from '../unfit-for-text';
import { EXPRESSION_NAMES, PAGINATION_NAMES } from '../variables';

export const missingEquals: Rule = {
	id: 'missing-equals',
	category: 'expressions',
	severity: 'warning',
	type: 'invalid_expression',
	docs: "Text with `{{ }}` around one of n8n's variables, but no `=` in front. n8n uses it as it stands, braces and all. Placeholders such as `{{name}}`, and the SQL and HTML fields that need no `=`, are left alone.",
	fixDocs:
		'Adds the `=` (high where the braces cannot be meant as text: in a number, a switch, a date, a locator, the path of a URL, or a condition that compares fixed values; otherwise low).',
	example: '"text": "=Hello {{ $json.name }}"',
	text(text, { node, report }) {
		const { kind, value, path, field } = text;
		if (kind !== 'literal' || !value.includes('{{') || field.property.noDataExpression) return;
		// Python, or the JSON of another workflow with expressions of its own.
		if (
			field.property.typeOptions?.editor === 'codeNodeEditor' ||
			field.property.name === 'workflowJson'
		)
			return;
		const trial: Text = { ...text, between: [], scripts: [] };
		addExpressions(trial, value);
		const isOurs = ({ name }: { name: string }): boolean =>
			EXPRESSION_NAMES.has(name) || PAGINATION_NAMES.includes(name);
		const meant = trial.scripts.find(({ uses }) =>
			uses.some((use) => isOurs(use) && (use.name[0] === '$' || use.steps.length > 0)),
		);
		if (!meant) return;
		const isAllOurs = trial.scripts.every(
			(script) => !script.syntaxError && script.closed && script.uses.every(isOurs),
		);
		report({
			message: `${labelOf({ ...field, path: path.replace('parameters.', '') })} has ${quote(`{{${meant.source}}}`)} but does not start with =, so n8n takes it as plain text. Put = in front, unless that is meant.`,
			fix: patchText(
				node,
				path,
				[/^=?/, '='],
				isAllOurs && isUnfitForText(text, node) ? 'high' : 'low',
				'Put = in front',
			),
		});
	},
};
