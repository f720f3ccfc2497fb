// A Redis and a PostgreSQL of our own, on loopback, with their data in a temporary folder.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { freePort } = require('./n8n-process');
const { run } = require('./steps');
const { findProgram } = require('./system');

/** @param {string} name */
function program(name) {
	const found = findProgram(name);
	if (!found) throw new Error(`${name} is not installed.`);
	return found;
}

/**
 * @param {string} name
 * @param {string[]} args
 * @param {RegExp} ready What it prints once it takes connections.
 * @param {import('node:child_process').SpawnOptions} options
 * @returns {Promise<() => Promise<void>>} Stops it.
 */
async function startServer(name, args, ready, options) {
	const child = spawn(program(name), args, options);
	const exited = once(child, 'exit');
	const interrupt = () => child.kill('SIGINT');
	process.on('exit', interrupt);
	await new Promise((resolve, reject) => {
		let printed = '';
		for (const stream of [child.stdout, child.stderr]) {
			stream?.on('data', (chunk) => ready.test((printed += chunk)) && resolve(undefined));
		}
		exited.then(() => reject(new Error(`${name} ended:\n${printed}`)), reject);
	});
	return async () => {
		process.off('exit', interrupt);
		interrupt();
		await exited;
	};
}

/** PostgreSQL refuses to run as root. */
function postgresUser() {
	if (process.getuid?.() !== 0) return undefined;
	const id = (/** @type {string} */ flag) => Number(execFileSync('id', [flag, 'postgres']));
	return { uid: id('-u'), gid: id('-g') };
}

/** Resolves with the environment that puts n8n in queue mode on them. */
async function startServices() {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'clearsight-services-'));
	const user = postgresUser();
	if (user) fs.chownSync(folder, user.uid, user.gid);
	const asUser = { ...user, cwd: folder };
	const data = path.join(folder, 'postgres');
	const [redisPort, postgresPort] = [String(await freePort()), String(await freePort())];

	const redisArgs = ['--bind', '127.0.0.1', '--port', redisPort, '--save', ''];
	const stopRedis = await startServer('redis-server', redisArgs, /Ready to accept/, {
		cwd: folder,
	});
	await run(
		program('initdb'),
		['-D', data, '-U', 'n8n', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync'],
		asUser,
	);
	const postgresArgs = ['-D', data, '-h', '127.0.0.1', '-p', postgresPort, '-k', folder, '-F'];
	const stopPostgres = await startServer('postgres', postgresArgs, /ready to accept/, asUser);

	return {
		env: {
			EXECUTIONS_MODE: 'queue',
			QUEUE_BULL_REDIS_HOST: '127.0.0.1',
			QUEUE_BULL_REDIS_PORT: redisPort,
			DB_TYPE: 'postgresdb',
			DB_POSTGRESDB_HOST: '127.0.0.1',
			DB_POSTGRESDB_PORT: postgresPort,
			DB_POSTGRESDB_DATABASE: 'postgres',
			DB_POSTGRESDB_USER: 'n8n',
			// In a burst of requests n8n's own health check waits behind them for one of its two
			// connections, and then takes the database for lost.
			DB_POSTGRESDB_POOL_SIZE: '10',
			DB_POSTGRESDB_CONNECTION_TIMEOUT: '120000',
			DB_PING_TIMEOUT_MS: '60000',
		},
		async stop() {
			await Promise.all([stopRedis(), stopPostgres()]);
			fs.rmSync(folder, { recursive: true, force: true });
		},
	};
}

module.exports = { startServices };
