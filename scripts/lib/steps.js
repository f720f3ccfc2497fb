// Runs long steps so that a person can see what is happening. These scripts run before
// `npm install`, so they use Node's built-ins alone.
const { spawn } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.resolve(__dirname, '../..');
const PROGRESS_EVERY_MS = 10_000;

/**
 * @template T
 * @param {string} title
 * @param {() => Promise<T>} work
 * @param {() => string} [howFar]
 * @returns {Promise<T>}
 */
async function step(title, work, howFar) {
	const started = Date.now();
	const seconds = () => Math.round((Date.now() - started) / 1000);
	console.log(`> ${title}`);
	const timer = setInterval(
		() => console.log(`  ${seconds()} s${howFar ? `, ${howFar()}` : ''}`),
		PROGRESS_EVERY_MS,
	);
	try {
		const result = await work();
		if (seconds() > 2) console.log(`  done in ${seconds()} s`);
		return result;
	} finally {
		clearInterval(timer);
	}
}

/**
 * Resolves with standard output, and shows what the command printed only if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<string>}
 */
function run(command, args, options = {}) {
	return new Promise((resolve, reject) => {
		const child = spawn(command, args, {
			cwd: ROOT,
			stdio: ['ignore', 'pipe', 'pipe'],
			...options,
		});
		let output = '';
		let everything = '';
		child.stdout?.on('data', (chunk) => {
			output += chunk;
			everything += chunk;
		});
		child.stderr?.on('data', (chunk) => (everything += chunk));
		child.on('error', reject);
		child.on('close', (code) => {
			if (code === 0) resolve(output);
			else reject(new Error(`${command} ${args.join(' ')} failed:\n${everything.slice(-4000)}`));
		});
	});
}

/** @param {string | Buffer} content */
function digest(content) {
	return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

/**
 * Skips work whose inputs have not changed. The stamp is written last, so interrupted work is
 * done again.
 * @param {string} stampFile
 * @param {string | Buffer} inputs
 * @param {() => Promise<unknown>} work
 */
async function unlessDone(stampFile, inputs, work) {
	const stamp = digest(inputs);
	if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp) return;
	fs.rmSync(stampFile, { force: true });
	await work();
	fs.writeFileSync(stampFile, stamp);
}

/**
 * How far an `npm ci` in `folder` has come.
 * @param {string} folder
 */
function installProgress(folder) {
	const lock = JSON.parse(fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8'));
	const wanted = Object.keys(lock.packages).filter((key) => key && !lock.packages[key].optional);
	return () => {
		const present = wanted.filter((key) => fs.existsSync(path.join(folder, key, 'package.json')));
		return present.length > 0
			? `${present.length} of ${wanted.length} packages in place`
			: `fetching ${wanted.length} packages`;
	};
}

/**
 * Ends a script with a message and no stack trace.
 * @param {() => Promise<void>} main
 */
function runScript(main) {
	main().catch((error) => {
		console.error(`\n${error.message}`);
		process.exit(1);
	});
}

module.exports = { ROOT, digest, installProgress, run, runScript, step, unlessDone };
