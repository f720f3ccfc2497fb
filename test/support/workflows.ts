/** A type with no dot is one of n8n's base nodes. */
export function node(name, type, typeVersion, parameters = {}, rest = {}) {
	const fullType = type.includes('.') ? type : `n8n-nodes-base.${type}`;
	return { name, type: fullType, typeVersion, position: [0, 0], parameters, ...rest };
}

export function clearsightNode(name, type, parameters = {}, rest = {}) {
	return node(name, `n8n-nodes-clearsight.${type}`, 1, parameters, rest);
}

export const manualTrigger = () => node('Start', 'manualTrigger', 1);

/** A workflow in which each node feeds the next. */
export function chain(...nodes) {
	const connections = {};
	nodes.slice(1).forEach((next, index) => {
		connections[nodes[index].name] = { main: [[{ node: next.name, type: 'main', index: 0 }]] };
	});
	return {
		nodes: nodes.map((each, index) => ({ ...each, position: [index * 220, 0] })),
		connections,
	};
}

/** Attaches a model, tool or other sub-node. */
export function attach(workflow, subNode, parentName, type) {
	workflow.nodes.push(subNode);
	workflow.connections[subNode.name] = { [type]: [[{ node: parentName, type, index: 0 }]] };
	return workflow;
}
