import { mapTexts, scrubberFor, type Scrub } from '../../common/secrets';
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
	const redact = redactorFor(workflow);
	for (const each of found) {
		if (!isShown(each.rule, each.severity, profile)) continue;
		const key = [each.rule.id, each.node, each.property, each.problem.message].join('\n');
		if (seen.has(key)) continue;
		seen.add(key);
		lists[each.severity].push(
			redact(toFinding(each, profile === 'ai-friendly' || profile === 'strict')),
		);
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

/**
 * Every finding passes here. Its node and property stay, since they say where it is. A fix whose
 * operations would carry a secret is withheld: with a stand-in in its place, it would do harm.
 */
function redactorFor({ json }: WorkflowModel): (finding: Finding) => Finding {
	let scrub: Scrub | undefined;
	return ({ fix, ...finding }) => {
		const clean = (scrub ??= scrubberFor([json.nodes, json.pinData]));
		const written = fix?.operations.map(({ updates, patches, node }) => [updates, patches, node]);
		const isClean = fix && JSON.stringify(mapTexts(written, clean)) === JSON.stringify(written);
		return {
			...finding,
			message: clean(finding.message),
			...(isClean && { fix: { ...fix, description: clean(fix.description) } }),
		};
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
