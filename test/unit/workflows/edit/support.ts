import { applyOperations } from '../../../../core/workflows/edit';
import { chain, node } from '../../../support/workflows';

export const AI = '@n8n/n8n-nodes-langchain';

export const to = (name, index = 0, type = 'main') => ({ node: name, type, index });
export const steps = (...names) => chain(...names.map((name) => node(name, 'noOp', 1)));
export const unlinked = (...nodes) => ({ nodes, connections: {} });

/** The edited workflow, where the edit must work. */
export function edited(workflow, operations, options?) {
	const result = applyOperations(workflow, [operations].flat(), options);
	expect(result.failed).toEqual([]);
	return result.workflow;
}

/** The failure, where the edit must fail and leave everything as it was. */
export function refusal(workflow, operations, options?) {
	const result = applyOperations(workflow, [operations].flat(), options);
	expect(result.workflow).toEqual(workflow);
	expect(result.failed).toHaveLength(1);
	return result.failed[0];
}
