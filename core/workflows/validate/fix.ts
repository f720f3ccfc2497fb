import type { Workflow } from '../catalog/workflow';
import { applyOperations } from '../edit';
import { RULES } from './rules';
import { requireOneOf, requireRules } from './select';
import type { Confidence, Finding, FixOptions, FixResult, ListedFix, Report } from './types';
import { validateWorkflow } from './validate';

const CONFIDENCES: Confidence[] = ['high', 'medium', 'low'];
/** One fix can uncover another, but never in a chain this long. */
const MOST_PASSES = 25;

interface State {
	workflow: Workflow;
	report: Report;
	fixes: ListedFix[];
}

/** Applies fixes until none is left. One that would add an error is skipped. The input is not changed. */
export function fixWorkflow(workflow: unknown, options: FixOptions): FixResult {
	const { confidence = 'high', rules = [] } = options ?? {};
	requireOneOf('confidence', [confidence], CONFIDENCES);
	requireRules(rules);
	const isWanted = (fix: ListedFix): boolean =>
		CONFIDENCES.indexOf(fix.confidence) <= CONFIDENCES.indexOf(confidence) &&
		(rules.length === 0 || rules.includes(fix.rule));

	let state: State = {
		workflow: workflow as Workflow,
		report: check(workflow, options),
		fixes: [],
	};
	for (let pass = 0; pass < MOST_PASSES; pass++) {
		const next = applySound(state, apart(fixesIn(state.report).filter(isWanted)), options);
		if (next === state) break;
		state = next;
	}
	return { workflow: state.workflow, fixes: state.fixes, skipped: fixesIn(state.report) };
}

function check(workflow: unknown, options: FixOptions): Report {
	return validateWorkflow(workflow, { ...options, profile: 'strict' });
}

function fixesIn({ errors, warnings, suggestions }: Report): ListedFix[] {
	return [...errors, ...warnings, ...suggestions].flatMap(({ rule, node, property, fix }) =>
		fix ? [{ rule, node, ...(property && { property }), ...fix }] : [],
	);
}

/** Two fixes of one property could undo each other, so the second waits for the next pass. */
function apart(fixes: ListedFix[]): ListedFix[] {
	const taken = new Set<string>();
	return fixes.filter(({ node, property, rule }) => {
		const key = JSON.stringify([node, property ?? rule]);
		return !taken.has(key) && taken.add(key);
	});
}

/** Tries all at once, and otherwise each half, until the fixes that do harm stand alone. */
function applySound(state: State, fixes: ListedFix[], options: FixOptions): State {
	if (fixes.length === 0) return state;
	const whole = attempt(state, fixes, options);
	if (whole || fixes.length === 1) return whole ?? state;
	const half = Math.ceil(fixes.length / 2);
	return applySound(applySound(state, fixes.slice(0, half), options), fixes.slice(half), options);
}

function attempt(state: State, fixes: ListedFix[], options: FixOptions): State | undefined {
	const workflow = edited(state.workflow, fixes, options);
	if (!workflow) return undefined;
	const report = check(workflow, options);
	const offered = new Set(fixesIn(report).map((fix) => JSON.stringify(fix)));
	const isStuck = fixes.some((fix) => offered.has(JSON.stringify(fix)));
	if (isStuck || addsError(state.report, report, fixes)) return undefined;
	return { workflow, report, fixes: [...state.fixes, ...fixes] };
}

function edited(
	workflow: Workflow,
	fixes: ListedFix[],
	{ catalog }: FixOptions,
): Workflow | undefined {
	const operations = fixes.flatMap((fix) => fix.operations);
	try {
		const result = applyOperations(workflow, operations, { catalog });
		return result.failed.length === 0 ? result.workflow : undefined;
	} catch {
		// A workflow that is too malformed to edit keeps its findings.
		return undefined;
	}
}

function addsError(before: Report, after: Report, fixes: ListedFix[]): boolean {
	const reveals = (fix: ListedFix): boolean =>
		RULES.some((rule) => rule.id === fix.rule && rule.fixReveals);
	const revealed = new Set(fixes.filter(reveals).map((fix) => fix.node));
	const keyOf = ({ rule, node }: Finding): string => `${rule} ${node}`;
	const allowance = new Map<string, number>();
	for (const key of before.errors.map(keyOf)) allowance.set(key, (allowance.get(key) ?? 0) + 1);
	return after.errors.some((error) => {
		const left = (allowance.get(keyOf(error)) ?? 0) - 1;
		allowance.set(keyOf(error), left);
		return left < 0 && !revealed.has(error.node);
	});
}
