// The programs that tests need beside Node, and the Debian packages that bring them.
const fs = require('node:fs');
const path = require('node:path');
const { run, step } = require('./steps');

const POSTGRES_VERSIONS = '/usr/lib/postgresql';

/** `tests` matches the paths of the test files that cannot run without the program. */
const PROGRAMS = [
	{ program: 'chromium', debian: 'chromium', tests: 'test/browser/|\\.browser\\.test' },
	{ program: 'pdftotext', debian: 'poppler-utils', tests: 'test/browser/|\\.pdf\\.test' },
	{ program: 'redis-server', debian: 'redis-server', tests: 'test/n8n/queue' },
	{ program: 'initdb', debian: 'postgresql', tests: 'test/n8n/queue' },
	{ program: 'python3', debian: 'python3', tests: 'test/n8n/rule-evidence' },
];

/**
 * Its path, from an environment variable such as CHROMIUM_PATH or else from PATH.
 * @param {string} name
 * @returns {string | undefined}
 */
function findProgram(name) {
	const postgres = fs.existsSync(POSTGRES_VERSIONS)
		? fs.readdirSync(POSTGRES_VERSIONS).map((each) => path.join(POSTGRES_VERSIONS, each, 'bin'))
		: [];
	const folders = [...(process.env.PATH ?? '').split(path.delimiter), ...postgres];
	return (
		process.env[`${name.toUpperCase().replace('-', '_')}_PATH`] ??
		folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file))
	);
}

/** @param {string[]} packages */
async function aptInstall(packages) {
	const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
	/** @param {string[]} args */
	const apt = (args) => {
		const [command, ...rest] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
		return run(command, [...rest, ...args]);
	};
	await apt(['update']);
	await apt(['install', '-y', '--no-install-recommends', ...packages]);
}

/** Installs what is absent where it may, and resolves with what is still absent. */
async function installPrograms() {
	const absent = () => PROGRAMS.filter(({ program }) => !findProgram(program));
	const packages = absent().map(({ debian }) => debian);
	if (packages.length > 0 && findProgram('apt-get')) {
		await step(`Installing Debian packages: ${packages.join(', ')}`, () =>
			aptInstall(packages),
		).catch((error) => console.log(`  Could not: ${error.message.trim().split('\n').at(-1)}`));
	}
	return absent();
}

module.exports = { findProgram, installPrograms };
