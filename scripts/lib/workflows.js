// Writes small workflows for tests and benchmarks.

/** @typedef {Record<string, any>} Json */

/**
 * @param {string} name
 * @param {string} type With no dot, one of n8n's base nodes.
 * @param {number} typeVersion
 * @returns {Json}
 */
function node(name, type, typeVersion, parameters = {}, rest = {}) {
	const fullType = type.includes('.') ? type : `n8n-nodes-base.${type}`;
	return { name, type: fullType, typeVersion, position: [0, 0], parameters, ...rest };
}

/**
 * @param {string} name
 * @param {string} type
 */
function clearsightNode(name, type, parameters = {}, rest = {}) {
	return node(name, `n8n-nodes-clearsight.${type}`, 1, parameters, rest);
}

const manualTrigger = () => node('Start', 'manualTrigger', 1);

/**
 * A POST to /webhook/`path` is answered with the last node's first item.
 * @param {string} path
 */
function webhookTrigger(path, options = {}) {
	const parameters = { path, httpMethod: 'POST', responseMode: 'lastNode', options };
	return node('Webhook', 'webhook', 2, parameters, { webhookId: crypto.randomUUID() });
}

/**
 * A workflow in which each node feeds the next.
 * @param {...Json} nodes
 */
function chain(...nodes) {
	const links = nodes
		.slice(1)
		.map((next, index) => [
			nodes[index].name,
			{ main: [[{ node: next.name, type: 'main', index: 0 }]] },
		]);
	return {
		nodes: nodes.map((each, index) => ({ ...each, position: [index * 220, 0] })),
		connections: Object.fromEntries(links),
	};
}

/**
 * Attaches a model, tool or other sub-node.
 * @param {Json} workflow
 * @param {Json} subNode
 * @param {string} parentName
 * @param {string} type
 */
function attach(workflow, subNode, parentName, type) {
	workflow.nodes.push(subNode);
	workflow.connections[subNode.name] = { [type]: [[{ node: parentName, type, index: 0 }]] };
	return workflow;
}

module.exports = { attach, chain, clearsightNode, manualTrigger, node, webhookTrigger };
