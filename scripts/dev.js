// npm run dev: leaves the editor running, with the examples imported.
const fs = require('node:fs');
const path = require('node:path');
const { HOST } = require('./lib/host');
const { startN8n } = require('./lib/n8n');
const { OWNER } = require('./lib/n8n-client');
const { setUp } = require('./lib/set-up');
const { ROOT, runScript, step } = require('./lib/steps');

const EXAMPLES = path.join(ROOT, 'examples');
/** Where the examples expect their data: the folder that n8n's Docker image lets file nodes use. */
const EXAMPLE_FILES = '/home/node/.n8n-files';

/** @param {Awaited<ReturnType<typeof startN8n>>} n8n */
async function importExamples(n8n) {
	fs.cpSync(path.join(EXAMPLES, 'data'), n8n.files, { recursive: true });
	/** @type {{ data: { name: string }[] }} */
	const { data: saved } = await n8n.api('GET', '/workflows?limit=250');
	for (const file of fs.readdirSync(EXAMPLES).filter((name) => name.endsWith('.json'))) {
		const text = fs.readFileSync(path.join(EXAMPLES, file), 'utf8');
		const workflow = JSON.parse(text.replaceAll(EXAMPLE_FILES, n8n.files));
		if (!saved.some(({ name }) => name === workflow.name)) await n8n.save(workflow);
	}
}

runScript(async () => {
	await setUp();
	const folder = path.join(HOST, 'dev');
	const port = process.env.PORT ? Number(process.env.PORT) : undefined;
	const n8n = await step('Starting n8n', () => startN8n({ folder, port }));
	await step('Importing the examples', () => importExamples(n8n));
	console.log(`\nEditor:   ${n8n.url}\nEmail:    ${OWNER.email}\nPassword: ${OWNER.password}`);
	console.log(`Files:    ${n8n.files}\n\nCtrl+C stops it. Your workflows are kept for next time.`);
});
