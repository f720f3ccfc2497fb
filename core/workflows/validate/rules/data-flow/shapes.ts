import { passesItemsOn } from '../../behaviour/kinds';
import type { NodeModel, Shape, WorkflowModel } from '../../model/types';
import { ownFieldsOf } from './outputs';

/** How many nodes that change nothing are looked through; it bounds the recursion. */
const REACH = 50;

export function outputShape(
	node: NodeModel,
	workflow: WorkflowModel,
	depth = 0,
): Shape | undefined {
	const { shapes } = workflow;
	if (shapes.has(node) || depth > REACH) return shapes.get(node);
	// Unknown while it is being worked out, which is also the answer for a loop.
	shapes.set(node, undefined);
	const { pinData } = workflow.json;
	if (pinData && Object.hasOwn(pinData, node.name)) return undefined;
	if (passesItemsOn(node)) {
		const canAddError = node.json.onError !== undefined || node.json.continueOnFail;
		if (!canAddError) shapes.set(node, inputShape(node, workflow, depth + 1));
	} else {
		const fields = ownFieldsOf(node);
		if (fields) shapes.set(node, { fields: new Set(fields), origin: node });
	}
	return shapes.get(node);
}

/** Known only where it is known for every node that feeds this one. */
export function inputShape(node: NodeModel, workflow: WorkflowModel, depth = 0): Shape | undefined {
	if (node.parents.length <= 1)
		return node.parents[0] && outputShape(node.parents[0], workflow, depth);
	const parents = node.parents.map((parent) => outputShape(parent, workflow, depth));
	if (!parents.every((shape) => !!shape)) return undefined;
	return {
		fields: new Set(parents.flatMap((shape) => [...shape.fields])),
		origin: parents[0].origin,
	};
}
