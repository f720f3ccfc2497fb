import { BASE_PACKAGE } from '../../../catalog';
import { valueAt } from '../../../edit/path';
import type { Script, Shape } from '../../model/types';
import type { NodeContext, Rule } from '../../rule';
import { choose, placeIn, quote } from '../../wording';
import { fieldReadIn } from '../items';
import { inputShape, outputShape } from './shapes';

export const missingField: Rule = {
	id: 'missing-field',
	category: 'data-flow',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A field that the items certainly do not have, so that the expression gives nothing. Outputs are known for Webhook, Schedule Trigger, Form Trigger, Error Trigger, Edit Fields (Set) without other fields, Aggregate, an AI Agent with no parser, and Code that returns literals, and are followed through If, Filter, Switch, Sort, Limit and No Operation. It is an error after a Webhook, whose data is under `body`, and otherwise a warning. A read with a fallback, a test for presence, and pinned nodes are left alone.',
	example: '={{ $json.body.email }}',
	needsWorkflow: true,
	use(use, context) {
		const { script } = context;
		const read = fieldReadIn(use);
		if (!read) return;
		const first = read.steps.at(0);
		const second = read.steps.at(1);
		if (
			!first?.key ||
			second?.args ||
			second?.optional ||
			use.hasFallback ||
			use.guard === 'tested'
		)
			return;
		const shape = shapeOf(read.from, script, context);
		if (!shape || shape.fields.has(first.key) || isPresenceTest(script) || isAssigned(script))
			return;

		const isWebhook = shape.origin.type === `${BASE_PACKAGE}.webhook`;
		const allowed = [...shape.fields];
		const advice = isWebhook
			? ` What the caller sent is under "body" or "query", as in .json.body.${first.key}.`
			: allowed.length > 0
				? choose(first.key, allowed)
				: '';
		context.report({
			message: `${placeIn(script, use.start)} reads ${quote(first.key)}, but the items of ${quote(shape.origin.name)} have no such field.${advice}`,
			severity: isWebhook && use.guard === 'none' ? 'error' : 'warning',
			allowed,
		});
	},
};

function shapeOf(
	from: string | undefined,
	{ text }: Script,
	{ node, workflow }: NodeContext,
): Shape | undefined {
	if (from !== undefined) {
		const other = workflow.byName.get(from);
		return other && outputShape(other, workflow);
	}
	// What $json means in a sub-node or a template field is up to the node that reads it.
	return node.outgoing.some((link) => link.type !== 'main') || text.kind === 'template'
		? undefined
		: inputShape(node, workflow);
}

/** The left side of a condition such as "exists" or "is empty". */
function isPresenceTest({ text: { field, path } }: Script): boolean {
	const [, index] = /\[(\d+)\]\.leftValue$/.exec(path) ?? [];
	const operation = valueAt(field.given, ['conditions', Number(index), 'operator', 'operation']);
	return typeof operation === 'string' && /exists|empty/i.test(operation);
}

/** Code can add the field itself, in more ways than can be followed. */
function isAssigned({ kind, source }: Script): boolean {
	return (
		kind === 'code' &&
		/[\w\]]\s*(\?\?|\|\|)?=(?![=>])/.test(source.replace(/\b(const|let|var)\s+[\w$]+\s*=/g, ''))
	);
}
