import { isRecord } from '../../common/records';
import { defaultVersion } from '../catalog';
import { buildModel } from './model/build';
import { buildReport } from './report';
import type { RuleSet } from './rule-set';
import { runRules } from './run';
import { selectRules } from './select';
import type { Report, ValidateOptions } from './types';

/** Checks a workflow without running any of it. Any JSON value gives a report. */
export function validateWorkflow(workflow: unknown, options: ValidateOptions): Report {
	return check(workflow, selectRules(options ?? {}, 'workflow'), options);
}

/** Checks one node's configuration. Its name, position and version may be left out. */
export function validateNode(node: unknown, options: ValidateOptions): Report {
	const rules = selectRules(options ?? {}, 'node');
	const whole = isRecord(node)
		? {
				...node,
				name: node.name ?? 'Node',
				position: node.position ?? [0, 0],
				typeVersion:
					node.typeVersion ??
					(typeof node.type === 'string' ? defaultVersion(options.catalog, node.type) : undefined),
			}
		: node;
	return check({ nodes: [whole], connections: {} }, rules, options);
}

function check(workflow: unknown, rules: RuleSet, options: ValidateOptions): Report {
	const model = buildModel(workflow, options.catalog);
	const checksExpressions = rules.rules.some((rule) => rule.category === 'expressions');
	return buildReport(
		model,
		runRules(model, rules),
		options.profile ?? 'runtime',
		checksExpressions,
	);
}
