// Sets up the pinned n8n, with the Node that it needs, in .n8n-host/.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT, installProgress, run, step, unlessDone } = require('./steps');

// Another folder lets the same tests run on another version of n8n.
const HOST = path.resolve(ROOT, process.env.CLEARSIGHT_N8N_HOST ?? '.n8n-host');
const PINS = path.join(ROOT, 'scripts/host');

function nodeFolder() {
	const platform = `${process.platform}-${process.arch}`;
	const folder = [`node-${platform}`, `node-bin-${platform}`]
		.map((name) => path.join(HOST, 'node_modules', name))
		.find((candidate) => fs.existsSync(candidate));
	if (!folder) throw new Error(`No pinned Node for ${platform}. Use Linux, macOS or WSL.`);
	return folder;
}

/** n8n's own Node, and an environment in which `node` means that one. */
function hostNode() {
	const bin = path.join(nodeFolder(), 'bin');
	return {
		node: path.join(bin, 'node'),
		env: { ...process.env, PATH: `${bin}${path.delimiter}${process.env.PATH}` },
	};
}

async function installN8n() {
	for (const file of ['package.json', 'package-lock.json']) {
		fs.copyFileSync(path.join(PINS, file), path.join(HOST, file));
	}
	await step(
		'Installing n8n in .n8n-host (first time only: 2 to 5 minutes and 2.7 GB)',
		() => run('npm', ['ci', '--ignore-scripts'], { cwd: HOST }),
		installProgress(HOST),
	);
}

async function buildSqlite() {
	const env = { ...hostNode().env, npm_config_nodedir: nodeFolder(), JOBS: 'max' };
	await step('Building the SQLite driver for n8n (first time only: 1 to 3 minutes)', () =>
		run('npm', ['rebuild', '--ignore-scripts=false', 'sqlite3'], { cwd: HOST, env }),
	);
	await run(hostNode().node, ['-e', 'require("sqlite3")'], { cwd: HOST });
}

async function setUpHost() {
	if (process.env.CLEARSIGHT_N8N_HOST) return;
	fs.mkdirSync(HOST, { recursive: true });
	const lock = fs.readFileSync(path.join(PINS, 'package-lock.json'));
	await unlessDone(path.join(HOST, 'node_modules/.clearsight-installed'), lock, installN8n);
	await unlessDone(path.join(HOST, 'node_modules/.clearsight-built'), lock, buildSqlite);
}

module.exports = { HOST, hostNode, setUpHost };
