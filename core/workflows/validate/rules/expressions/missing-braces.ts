import { patchText } from '../../fixes';
import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { isUnfitForText } from '../unfit-for-text';

const VARIABLE = String.raw`\$(?:json[.[]|input\.|node\[|\(['"])`;
const BARE = new RegExp(`^=\\s*${VARIABLE}`);
/** `${$json.a}`, `{ $json.a }` or `{ $json.a }}`. */
const WRONG_BRACES = new RegExp(String.raw`\$?(?<!\{)\{ ?${VARIABLE}[^{}\n]{0,200}\}`);
const UNOPENED = new RegExp(String.raw`${VARIABLE}[^{}\n]{0,200}\}\}`);

const hasWrongBraces = (part: string): boolean => part.includes('$') && WRONG_BRACES.test(part);
const isUnopened = (part: string): boolean =>
	part.includes('}}') && !part.includes('{{') && UNOPENED.test(part);

export const missingBraces: Rule = {
	id: 'missing-braces',
	category: 'expressions',
	severity: 'warning',
	type: 'invalid_expression',
	docs: 'A variable outside `{{ }}`: `=$json.name`, `{ $json.name }`, `$json.name }}` or `${$json.name}`. n8n uses it as plain text.',
	fixDocs:
		'Puts a value that is only a variable into braces (medium where it cannot be meant as text, otherwise low).',
	example: '={{ $json.name }}',
	text(text, { node, report }) {
		const { kind, value, between, path, field } = text;
		if (kind === 'javascript' || !value.includes('$') || field.property.typeOptions?.editor) return;
		const advice = 'is plain text to n8n. Write it as ={{ … }}.';
		if (between.length === 1 && BARE.test(value)) {
			const fix = patchText(
				node,
				path,
				[/^=\s*([^]*\S)\s*$/, '={{ $1 }}'],
				isUnfitForText(text, node) ? 'medium' : 'low',
				'Put it into {{ }}',
			);
			report({ message: `${quote(value)} ${advice}`, fix });
			return;
		}
		const found =
			(kind === 'literal' ? [value] : between).find(hasWrongBraces)?.match(WRONG_BRACES) ??
			between.find(isUnopened)?.match(UNOPENED);
		if (found) report({ message: `${quote(found[0])} ${advice}` });
	},
};
