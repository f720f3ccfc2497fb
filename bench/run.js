// npm run bench [-- CASE...]: runs us and the peers side by side. docs/benchmarks.md has the method.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setUp } = require('../scripts/lib/set-up');
const { runScript } = require('../scripts/lib/steps');
const { installPeers } = require('./lib/peers');

const CASES = fs.readdirSync(path.join(__dirname, 'cases')).map((file) => path.parse(file).name);

runScript(async () => {
	const wanted = process.argv.length > 2 ? process.argv.slice(2) : CASES;
	const unknown = wanted.find((name) => !CASES.includes(name));
	if (unknown) throw new Error(`There is no case "${unknown}". Choose from ${CASES.join(', ')}.`);
	await setUp();
	await installPeers();
	console.log(
		`\n${os.availableParallelism()} cores, ${os.cpus()[0].model}, Node ${process.version}`,
	);
	for (const name of wanted) {
		console.log(`\n## ${name}`);
		await require(`./cases/${name}`)();
	}
});
