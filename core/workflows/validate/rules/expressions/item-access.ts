import type { Step, Use } from '../../model/types';
import type { Problem, Rule } from '../../rule';
import { choose, placeIn, quote } from '../../wording';
import { accessorSteps, stepsAfterItem } from '../items';

const OF_INPUT = ['item', 'first', 'last', 'all', 'params', 'context'];
const OF_NODE = [...OF_INPUT, 'itemMatching', 'pairedItem', 'isExecuted'];
const METHODS = ['first', 'last', 'all', 'itemMatching'];
const OF_ITEM = ['json', 'binary', 'pairedItem', 'error', 'index', 'metadata', 'evaluationData'];

export const itemAccess: Rule = {
	id: 'item-access',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_expression',
	docs: "A wrong way into `$input` or `$('Name')`: a member that does not exist, such as `$('Name').json`; `.first` without `()` or `.item()` with them; `.all().json`; or a field read from the item in place of its `json`. It fails, or silently gives nothing. Where the script allows for nothing, it is a warning.",
	example: "={{ $('Fetch').first().json.id }}",
	use(use, { script, workflow, report }) {
		const steps = accessorSteps(use);
		if (!steps?.[0]?.key || use.guard === 'tested') return;
		// In the combined mode, n8n hands expressions an item's JSON in place of the item.
		const isFlat = workflow.json.settings?.binaryMode === 'combined';
		const problem = faultOf(use, steps, isFlat);
		if (!problem) return;
		const isSoft = use.guard === 'branch' || use.hasFallback;
		report({
			...problem,
			message: `${placeIn(script, use.start)} ${problem.message}`,
			severity: isSoft ? 'warning' : 'error',
		});
	},
};

function faultOf({ name }: Use, steps: Step[], isFlat: boolean): Problem | undefined {
	const root = name === '$' ? '$(…)' : name;
	const allowed = name === '$' ? OF_NODE : OF_INPUT;
	const { key = '' } = steps[0];
	const next = steps.at(1);
	if (!allowed.includes(key) && !(key in Object.prototype)) {
		const advice =
			key === 'json' || key === 'binary'
				? ` Write ${root}.item.${key} or ${root}.first().${key}.`
				: choose(key, allowed);
		return {
			message: `reads ${quote(key)} of ${root}, which has no such member.${advice}`,
			allowed,
		};
	}
	if (key === 'item' && next?.args)
		return { message: `calls ${root}.item, which is no function. Leave out the ().` };
	if (METHODS.includes(key) && next?.key)
		return { message: `reads from ${root}.${key} without calling it. Write .${key}().` };
	if (name === '$input' && (key === 'first' || key === 'last') && next?.args?.length) {
		return {
			message: `gives $input.${key}() an argument, and it takes none. For another node, write $('Name').${key}().`,
		};
	}
	if (key === 'all' && steps[2]?.key === 'json') {
		return {
			message: `reads "json" of ${root}.all(), which is a list. Write .all()[0].json or .first().json.`,
		};
	}
	const rest = stepsAfterItem(steps);
	const field = rest?.[0];
	if (isFlat || !field?.key || rest?.[1]?.args || OF_ITEM.includes(field.key)) return undefined;
	return {
		message: `reads ${quote(field.key)} of an item, whose fields are under "json". Write .json.${field.key}.`,
	};
}
