// Prints the seconds that one checker takes for a workflow, over one pass with its catalog loaded.
const fs = require('node:fs');
const path = require('node:path');
const { HOST } = require('../../scripts/lib/host');
const { requirePeer } = require('../lib/peers');

const checkers = {
	async clearsight() {
		const { loadCatalog, validateWorkflow } = require('../..');
		const catalog = await loadCatalog(HOST);
		return (workflow) => validateWorkflow(workflow, { catalog, profile: 'runtime' });
	},
	async 'n8n-mcp'() {
		process.env.MCP_MODE = 'stdio';
		const root = path.dirname(requirePeer.resolve('n8n-mcp'));
		const part = (name) => require(path.join(root, name));
		const database = await part('database/database-adapter').createDatabaseAdapter(
			path.join(root, '../data/nodes.db'),
		);
		const validator = new (part('services/workflow-validator').WorkflowValidator)(
			new (part('database/node-repository').NodeRepository)(database),
			part('services/enhanced-config-validator').EnhancedConfigValidator,
		);
		return (workflow) => validator.validateWorkflow(workflow, { profile: 'runtime' });
	},
};

async function main(name, folder) {
	const validate = await checkers[name]();
	const workflows = fs
		.readdirSync(folder)
		.filter((file) => file.endsWith('.json'))
		.map((file) => JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8')))
		.filter(({ nodes }) => nodes);
	const started = performance.now();
	for (const workflow of workflows) await validate(workflow);
	console.log((performance.now() - started) / 1000 / workflows.length);
}

main(...process.argv.slice(2));
