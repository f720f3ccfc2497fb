// Whether text from outside the workflow can reach a script, or only what the workflow sets itself.
import { BASE_PACKAGE } from '../../../catalog';
import { isRecord } from '../../../../common/records';
import { valueAt } from '../../../edit/path';
import { referenceIn } from '../../model/references';
import type { NodeModel, Script, WorkflowModel } from '../../model/types';
import { fieldReadIn } from '../items';
import { FROM_AI } from '../variables';

const types = (names: string): string[] =>
	names.split(' ').map((name) => `${BASE_PACKAGE}.${name}`);

const [SET, CODE] = types('set code');
const OWN_STARTS = types('manualTrigger scheduleTrigger cron interval');
const KEEP_FIELDS = types('if filter switch noOp limit sort splitInBatches merge removeDuplicates');
/** What these give is made of their input and their parameters alone. */
const RESHAPE = types('set splitOut aggregate summarize itemLists dateTime renameKeys');

const ITEM_DATA = ['$json', '$input', '$', '$node', '$items', '$item', 'items', 'item'];
const CALLS_OUT = /\b(helpers|require|fetch|\$?getWorkflowStaticData)\b/;
const MAKES_A_NUMBER = /^\s*(Number|parseInt|parseFloat)\((?:[^()]|\([^()]*\))*\)\s*$/;
/** Bounds the recursion. Beyond it, a value counts as from outside. */
const MOST_VISITS = 200;

export function takesOutsideText(
	script: Script,
	node: NodeModel,
	workflow: WorkflowModel,
): boolean {
	const visited = new Set<string>();

	function reads({ source, uses }: Script, reader: NodeModel): boolean {
		if (MAKES_A_NUMBER.test(source)) return false;
		return uses.some((use) => {
			if (!ITEM_DATA.includes(use.name)) return FROM_AI.includes(use.name);
			const field = fieldReadIn(use)?.steps[0]?.key;
			if (!['$', '$node', '$items', '$item'].includes(use.name)) return isGiven(reader, field);
			const named = workflow.byName.get(referenceIn(use)?.name ?? '');
			return !named || gives(named, field);
		});
	}

	function isGiven(reader: NodeModel, field?: string): boolean {
		const parents = workflow.flow.hostsOf(reader).flatMap((host) => host.parents);
		return parents.length === 0 || parents.some((parent) => gives(parent, field));
	}

	function gives(source: NodeModel, field?: string): boolean {
		const key = `${source.index} ${field}`;
		if (visited.has(key)) return false;
		if (visited.add(key).size > MOST_VISITS) return true;
		const { type, scripts } = source;
		if (OWN_STARTS.includes(type)) return false;
		if (!source.enabled || KEEP_FIELDS.includes(type)) return isGiven(source, field);
		const anyReads = (some: Script[]): boolean => some.some((each) => reads(each, source));
		if (type === CODE) {
			const [code] = scripts;
			return code?.kind !== 'code' || !code.body || CALLS_OUT.test(code.source) || anyReads([code]);
		}
		const entry = type === SET ? assignmentOf(source, field) : undefined;
		if (entry) {
			const own = scripts.filter(({ text }) => Object.values(entry).includes(text.value));
			return entry.type !== 'number' && entry.type !== 'boolean' && anyReads(own);
		}
		return !RESHAPE.includes(type) || anyReads(scripts) || isGiven(source);
	}

	return reads(script, node);
}

/** The last entry that sets a field, in any generation of Edit Fields (Set). */
function assignmentOf(
	{ parameters: { values } }: NodeModel,
	field: string | undefined,
): Record<string, unknown> | undefined {
	const entries: unknown[] = [values.assignments, values.fields, values.values].flatMap((groups) =>
		isRecord(groups) ? Object.values(groups).flat() : [],
	);
	const entry = entries.findLast(
		(each) => field !== undefined && valueAt(each, ['name']) === field,
	);
	return isRecord(entry) ? entry : undefined;
}
