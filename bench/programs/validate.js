// Prints the milliseconds that one checker takes for a workflow, in each pass over a folder.
const fs = require('node:fs');
const path = require('node:path');
const { HOST } = require('../../scripts/lib/host');
const { requirePeer } = require('../lib/peers');

const PASSES = 4;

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
	const texts = fs
		.readdirSync(folder)
		.filter((file) => file.endsWith('.json'))
		.map((file) => fs.readFileSync(path.join(folder, file), 'utf8'));
	const times = [];
	for (let pass = 0; pass < PASSES; pass++) {
		// Parsed anew, so that neither checker can know a workflow again.
		const workflows = texts.map((text) => JSON.parse(text)).filter(({ nodes }) => nodes);
		const started = performance.now();
		for (const workflow of workflows) await validate(workflow);
		times.push((performance.now() - started) / workflows.length);
	}
	console.log(JSON.stringify(times));
}

main(...process.argv.slice(2));
