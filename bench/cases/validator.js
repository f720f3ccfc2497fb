const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../../scripts/lib/steps');
const { measureProcess, median, program, target } = require('../lib/measure');

const CHECKERS = ['clearsight', 'n8n-mcp'];
const ROUNDS = 7;

module.exports = async () => {
	const folder = ['../shared/workflows', 'examples']
		.map((each) => path.join(ROOT, each))
		.find(fs.existsSync);
	const runs = CHECKERS.map(() => []);
	for (let round = 0; round < ROUNDS; round++) {
		for (const [index, name] of CHECKERS.entries()) {
			const { printed } = await measureProcess([program('validate'), name, folder]);
			runs[index].push(JSON.parse(printed.split('\n').at(-1)));
		}
	}
	const passes = {
		'The whole run, from a cold start': (times) => times.reduce((a, b) => a + b) / times.length,
		'Its first pass alone': (times) => times[0],
		'Its later passes, as in a running n8n': (times) => median(times.slice(1)),
	};
	console.log(`The workflows in ${path.relative(ROOT, folder)}`);
	for (const [label, pick] of Object.entries(passes)) {
		const [ours, peer] = runs.map((each) => median(each.map(pick)));
		console.log(`${label}: ${ours.toFixed(2)} ms each; n8n-mcp ${peer.toFixed(2)} ms`);
		target("Times n8n-mcp's speed", peer / ours, { atLeast: 10 });
	}
};
