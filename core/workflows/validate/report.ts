import { isWhole } from './model/build';
import type { NodeModel, WorkflowModel } from './model/types';
import type { Severity } from './rule';
import type { Found } from './run';
import { isShown } from './select';
import type { Finding, Report, ValidationProfile } from './types';

export function buildReport(
	workflow: WorkflowModel,
	found: Found[],
	profile: ValidationProfile,
	checkedExpressions: boolean,
): Report {
	const lists: Record<Severity, Finding[]> = { error: [], warning: [], suggestion: [] };
	const seen = new Set<string>();
	for (const each of found) {
		if (!isShown(each.rule, each.severity, profile)) continue;
		const key = [each.rule.id, each.node, each.property, each.problem.message].join('\n');
		if (seen.has(key)) continue;
		seen.add(key);
		lists[each.severity].push(toFinding(each, profile === 'ai-friendly' || profile === 'strict'));
	}

	const faulty = new Set(
		found.filter((each) => each.severity === 'error').map((each) => each.link),
	);
	const validConnections = workflow.links.filter(
		(link) => isWhole(link) && !faulty.has(link),
	).length;
	const nodes = workflow.nodes.filter((node) => !node.isNote);
	return {
		valid: lists.error.length === 0,
		errors: lists.error,
		warnings: lists.warning,
		suggestions: lists.suggestion,
		summary: {
			totalNodes: nodes.length,
			enabledNodes: nodes.filter((node) => node.enabled).length,
			triggerNodes: nodes.filter((node) => node.enabled && node.isTrigger).length,
			validConnections,
			invalidConnections: workflow.links.length - validConnections,
			expressionsValidated: checkedExpressions ? countExpressions(nodes) : 0,
			errorCount: lists.error.length,
			warningCount: lists.warning.length,
		},
	};
}

function countExpressions(nodes: NodeModel[]): number {
	let count = 0;
	for (const { scripts } of nodes)
		for (const { kind } of scripts) if (kind === 'expression') count++;
	return count;
}

function toFinding({ rule, problem, node, property }: Found, withHelp: boolean): Finding {
	const { type = rule.type, message, allowed, fix } = problem;
	const help = allowed?.length ? { allowed: [...allowed] } : { example: rule.example };
	return {
		rule: rule.id,
		type,
		node,
		...(property && { property }),
		message,
		...(withHelp && help),
		...(fix && { fix }),
	};
}
