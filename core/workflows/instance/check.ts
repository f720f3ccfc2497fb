import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { diffWorkflows, type WorkflowChange } from '../diff';
import { applyOperations } from '../edit';
import { nodesOf } from '../edit/nodes';
import type { EditOptions, EditResult, Operation } from '../edit/types';
import { RULES, validateWorkflow } from '../validate';
import type { Finding } from '../validate/types';
import { isSame } from './revision';
import type { CheckOptions, Validation } from './types';

const ERRORS_NAMED = 5;

/** Validates `after`, and tells the errors that it brings from those that `before` had. */
export function compareErrors(
	before: Workflow | undefined,
	after: Workflow,
	{ catalog }: CheckOptions,
): Validation {
	const { valid, errors, warnings } = validateWorkflow(after, { catalog });
	if (!before || valid) return { valid, errors, addedErrors: errors, warnings };

	const old = validateWorkflow(before, { catalog }).errors;
	const formerName = formerNames(before, after);
	const takeOld = (finding: Finding, isMatch: (earlier: Finding) => boolean): boolean => {
		const node = formerName.get(finding.node) ?? finding.node;
		const at = old.findIndex(
			(each) => each.rule === finding.rule && each.node === node && isMatch(each),
		);
		return at >= 0 && old.splice(at, 1).length > 0;
	};
	// While a node's type or version is wrong, the faults of its parameters cannot be seen.
	const wasHidden = ({ node, property }: Finding): boolean => {
		const name = formerName.get(node) ?? node;
		const hides = ({ rule }: Finding): boolean =>
			RULES.some((each) => each.id === rule && each.fixReveals);
		return (
			!!property?.startsWith('parameters') &&
			old.some((each) => each.node === name && hides(each)) &&
			isSame(parametersOf(before, name), parametersOf(after, node))
		);
	};
	// The wording and the index of an old error move with renames and with the entries around it.
	const addedErrors = errors
		.filter((finding) => !takeOld(finding, ({ message }) => message === finding.message))
		.filter((finding) => !takeOld(finding, (earlier) => placeOf(earlier) === placeOf(finding)))
		.filter((finding) => !wasHidden(finding));
	return { valid, errors, addedErrors, warnings };
}

function parametersOf(workflow: Workflow, name: string | null): unknown {
	return nodesOf(workflow).find((node) => node.name === name)?.parameters;
}

function placeOf({ property = '' }: Finding): string {
	return property.startsWith('connections') ? 'connections' : property.replace(/\[\d+\]/g, '[]');
}

/** For each renamed node, what it was called. One without an id is known by its type and place. */
function formerNames(before: Workflow, after: Workflow): Map<string | null, string> {
	const identity = (node: WorkflowNode): string => node.id ?? `${node.type} ${node.position}`;
	const earlier = new Map(nodesOf(before).map((node) => [identity(node), node.name]));
	const remaining = new Set(nodesOf(after).map(({ name }) => name));
	const names = new Map<string | null, string>();
	for (const node of nodesOf(after)) {
		const name = earlier.get(identity(node));
		if (name !== undefined && (node.id || !remaining.has(name))) names.set(node.name, name);
	}
	return names;
}

export function refuseAddedErrors(
	{ addedErrors }: Validation,
	{ allowErrors }: CheckOptions,
): void {
	if (allowErrors || addedErrors.length === 0) return;
	const named = addedErrors
		.slice(0, ERRORS_NAMED)
		.map(({ node, message }) =>
			node && !message.includes(node) ? `"${node}": ${message}` : message,
		);
	if (addedErrors.length > ERRORS_NAMED)
		named.push(`And ${addedErrors.length - ERRORS_NAMED} more.`);
	const count = addedErrors.length === 1 ? 'an error' : `${addedErrors.length} errors`;
	throw new ClearsightError(
		`Nothing was changed, because the workflow would gain ${count}. ${named.join(' ')}`,
		'Put that right in the same change, or allow errors.',
		'adds_errors',
	);
}

/** `applyOperations`, for callers to whom an edit that came to nothing is an error. */
export function applyOrThrow(
	workflow: Workflow,
	operations: Operation[],
	options: EditOptions,
): EditResult {
	const result = applyOperations(workflow, operations, { ...options, validateOnly: false });
	const [failure] = result.failed;
	if (!failure || options.continueOnError) return result;
	throw new ClearsightError(
		`Nothing was changed, because operation ${failure.index + 1} of ${operations.length} (${failure.type}) failed: ${failure.message}`,
		failure.advice,
		failure.code,
	);
}

/** Edits a workflow that is not on an instance, with the same refusal of new errors. */
export function editWorkflowJson(
	workflow: Workflow,
	operations: Operation[],
	options: EditOptions & CheckOptions,
): Omit<EditResult, 'requests'> & {
	validation: Validation;
	notes: string[];
	diff?: WorkflowChange[];
} {
	const { requests, ...result } = applyOrThrow(workflow, operations, options);
	const validation = compareErrors(workflow, result.workflow, options);
	if (!options.validateOnly) refuseAddedErrors(validation, options);
	const notes = requests.projectId ? ['The transfer was left out: it needs an instance.'] : [];
	return {
		...result,
		workflow: options.validateOnly ? workflow : result.workflow,
		validation,
		notes,
		...(options.validateOnly && { diff: diffWorkflows(workflow, result.workflow).changes }),
	};
}
