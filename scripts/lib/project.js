// Installs this project's own dependencies, and builds it.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT, installProgress, run, step, unlessDone } = require('./steps');

async function installDependencies() {
	const lock = fs.readFileSync(path.join(ROOT, 'package-lock.json'));
	await unlessDone(path.join(ROOT, 'node_modules/.clearsight-installed'), lock, () =>
		step(
			'Installing dependencies',
			() => run('npm', ['ci', '--ignore-scripts', '--include=dev']),
			installProgress(ROOT),
		),
	);
}

async function build() {
	await step('Building', () => run('npm', ['run', 'build']));
}

module.exports = { build, installDependencies };
