import { BASE_PACKAGE } from '../../../catalog';
import { valueAt } from '../../../edit/path';
import type { Script, Shape, Use } from '../../model/types';
import type { NodeContext, Rule, ScriptContext } from '../../rule';
import { choose, placeIn, quote } from '../../wording';
import { codeModeOf } from '../code-node';
import { fieldReadIn, isIndex, type FieldRead } from '../items';
import { inputShape, outputShape } from './shapes';

export const missingField: Rule = {
	id: 'missing-field',
	category: 'data-flow',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A field that the items certainly do not have, so that the expression gives nothing. Outputs are known for Webhook, Schedule Trigger, Form Trigger, Error Trigger, Edit Fields (Set) without other fields, Aggregate, an AI Agent or Basic LLM Chain with no parser, and Code that returns literals, and are followed through If, Filter, Switch, Sort, Limit, Wait and other nodes that leave items as they are. It is an error after a Webhook, whose data is under `body`, and otherwise a warning, as is a field that Code destructures. A read with a fallback, a test for presence, and pinned nodes are left alone.',
	example: '={{ $json.body.email }}',
	needsWorkflow: true,
	use(use, context) {
		const { script } = context;
		const read = fieldReadIn(use) ?? codeItemRead(use, context);
		if (!read || use.hasFallback || use.guard === 'tested') return;
		const keys = keysOf(read, use);
		const shape = keys && shapeOf(read.from, script, context);
		const key = shape && keys.find((each) => !shape.fields.has(each));
		if (!key || isPresenceTest(script) || isAssigned(script)) return;

		const isWebhook = shape.origin.type === `${BASE_PACKAGE}.webhook`;
		const allowed = [...shape.fields];
		const advice = isWebhook
			? ` What the caller sent is under "body" or "query", as in .json.body.${key}.`
			: allowed.length > 0
				? choose(key, allowed)
				: '';
		context.report({
			message: `${placeIn(script, use.start)} reads ${quote(key)}, but the items of ${quote(shape.origin.name)} have no such field.${advice}`,
			// What is taken apart may be tested later.
			severity: isWebhook && use.guard === 'none' && read.steps.length > 0 ? 'error' : 'warning',
			allowed,
		});
	},
};

/** The Code node's own names for its input: `items[0].json` and `item.json`. */
function codeItemRead(
	{ name, steps }: Use,
	{ node, script }: ScriptContext,
): FieldRead | undefined {
	if (name !== 'items' && name !== 'item') return undefined;
	const mode = script.kind === 'code' && codeModeOf(node);
	if (name === 'items' ? mode !== 'all' || !isIndex(steps[0]) : mode !== 'each') return undefined;
	const [first, ...rest] = steps.slice(name === 'items' ? 1 : 0);
	return first?.key === 'json' ? { steps: rest } : undefined;
}

function keysOf({ steps }: FieldRead, { picked }: Use): string[] | undefined {
	if (steps.length === 0) return picked;
	const { key } = steps[0];
	const next = steps.at(1);
	return !key || next?.args || next?.optional ? undefined : [key];
}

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
		/[\w\]]\s*(\?\?|\|\|)?=(?![=>])|Object\.assign/.test(
			source.replace(/\b(const|let|var)\s+[\w$]+\s*=/g, ''),
		)
	);
}
