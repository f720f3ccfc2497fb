// npm start [-- FILE]: runs the example workflow in a real n8n, and writes out/dashboard.html.
const fs = require('node:fs');
const path = require('node:path');
const { startN8n } = require('./lib/n8n');
const { setUp } = require('./lib/set-up');
const { ROOT, runScript, step } = require('./lib/steps');

const SAMPLE = path.join(ROOT, 'examples/data/orders.csv');
const WORKFLOW = path.join(ROOT, 'examples/file-to-dashboard.json');
const PAGE = path.join(ROOT, 'out/dashboard.html');

function chosenFile() {
	// npm runs scripts from the project's root, wherever the user typed the command.
	const file = path.resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? SAMPLE);
	if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
	throw new Error(
		`There is no file ${file}.\nName a CSV, workbook or JSON file: npm start -- FILE`,
	);
}

/**
 * @param {Awaited<ReturnType<typeof startN8n>>} n8n
 * @param {string} file
 */
async function buildPage(n8n, file) {
	fs.copyFileSync(file, path.join(n8n.files, path.basename(file)));
	const workflow = JSON.parse(fs.readFileSync(WORKFLOW, 'utf8'));
	const reader = workflow.nodes.find(
		(/** @type {{ name: string }} */ { name }) => name === 'Read File',
	);
	// The selector is a pattern, in which the file's own name might mean something else.
	reader.parameters.fileSelector = path.join(n8n.files, '*');

	const { error, output } = await n8n.run(workflow);
	if (error) throw new Error([error.message, error.description].filter(Boolean).join('\n'));
	const [{ json, binary }] = output('Dashboard Builder');
	fs.mkdirSync(path.dirname(PAGE), { recursive: true });
	fs.writeFileSync(PAGE, await n8n.download(binary.html));
	return json;
}

/** @param {Record<string, any>} figures */
function printFigures({ meta, kpis, warnings }) {
	const { formatValue } = require(path.join(ROOT, 'dist/core/data/language/format'));
	console.log(`\n${meta.title}: ${meta.row_count.toLocaleString('en-US')} rows`);
	for (const [index, { label, display, value, format }] of kpis.entries()) {
		console.log(
			`  ${label}: ${index === 0 ? formatValue(value, format, meta.locale, 'exact') : display}`,
		);
	}
	for (const warning of warnings) console.log(`  Warning: ${warning}`);
	console.log(`\n${PAGE}`);
}

runScript(async () => {
	const file = chosenFile();
	await setUp();
	const n8n = await step('Starting n8n', () => startN8n());
	let figures;
	try {
		figures = await step(`Running the workflow on ${path.basename(file)}`, () =>
			buildPage(n8n, file),
		);
	} finally {
		await step('Stopping n8n', n8n.stop);
	}
	printFigures(figures);
});
