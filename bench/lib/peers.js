const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { ROOT, installProgress, run, step, unlessDone } = require('../../scripts/lib/steps');

const WORK = path.join(ROOT, '.bench');
const PINS = path.join(ROOT, 'bench/peers');
const LOCK = fs.readFileSync(path.join(PINS, 'package-lock.json'));

const npm = (...args) => run('npm', args, { cwd: WORK });
const once = (mark, work) => unlessDone(path.join(WORK, 'node_modules', mark), LOCK, work);

async function installPeers() {
	fs.mkdirSync(WORK, { recursive: true });
	fs.cpSync(PINS, WORK, { recursive: true });
	await once('.clearsight-installed', () =>
		step('Installing the peers', () => npm('ci', '--ignore-scripts'), installProgress(WORK)),
	);
}

/** Without its native driver, n8n-mcp falls back to a slower one. */
async function buildSqliteDriver() {
	await once('.clearsight-built', () =>
		step("Building n8n-mcp's SQLite driver", () =>
			npm('rebuild', '--ignore-scripts=false', 'better-sqlite3'),
		),
	);
}

module.exports = {
	WORK,
	buildSqliteDriver,
	installPeers,
	requirePeer: createRequire(path.join(WORK, 'package.json')),
};
