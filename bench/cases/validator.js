const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../../scripts/lib/steps');
const { compare, measureProcess, median, program, target } = require('../lib/measure');
const { buildSqliteDriver } = require('../lib/peers');

const ROUNDS = 7;
const FIGURES = {
	whole: 'The whole run, from a cold start',
	first: 'Its first pass alone',
	later: 'Its later passes, as in a running n8n',
};

async function measure(checker, folder) {
	const result = await measureProcess([program('validate'), checker, folder]);
	const times = JSON.parse(result.printed.split('\n').at(-1));
	const whole = times.reduce((a, b) => a + b) / times.length;
	return { ...result, whole, first: times[0], later: median(times.slice(1)) };
}

module.exports = async () => {
	await buildSqliteDriver();
	const folder = ['../shared/workflows', 'examples']
		.map((each) => path.join(ROOT, each))
		.find(fs.existsSync);
	console.log(`The workflows in ${path.relative(ROOT, folder)}`);
	const contenders = {
		clearsight: () => measure('clearsight', folder),
		'n8n-mcp': () => measure('n8n-mcp', folder),
	};
	const [ours, peer] = await compare(contenders, ROUNDS);
	for (const [key, label] of Object.entries(FIGURES)) {
		console.log(`${label}: ${ours[key].toFixed(2)} ms each; n8n-mcp ${peer[key].toFixed(2)} ms`);
		target("Times n8n-mcp's speed", peer[key] / ours[key], { atLeast: 10 });
	}
};
