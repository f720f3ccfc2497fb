const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../../scripts/lib/steps');
const { compare, measureProcess, program, target } = require('../lib/measure');

module.exports = async () => {
	const folder = ['../shared/workflows', 'examples']
		.map((each) => path.join(ROOT, each))
		.find(fs.existsSync);
	console.log(`Time for 1,000 workflows like those in ${path.relative(ROOT, folder)}`);
	const measure = (name) => async () => {
		const { printed, megabytes } = await measureProcess([program('validate'), name, folder]);
		return { seconds: 1000 * Number(printed.split('\n').at(-1)), megabytes };
	};
	const [ours, peer] = await compare(
		{ clearsight: measure('clearsight'), 'n8n-mcp': measure('n8n-mcp') },
		3,
	);
	target("Times n8n-mcp's speed", peer.seconds / ours.seconds, { atLeast: 10 });
};
