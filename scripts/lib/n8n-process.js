// Starts and stops one n8n process, on loopback and with no calls out.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { HOST, hostNode } = require('./host');

const START_TIMEOUT_MS = 300_000;
const STOP_TIMEOUT_MS = 5_000;

const QUIET = {
	N8N_LISTEN_ADDRESS: '127.0.0.1',
	N8N_WORKER_SERVER_ADDRESS: '127.0.0.1',
	N8N_SECURE_COOKIE: 'false',
	N8N_DISABLED_MODULES: 'mcp-registry,instance-ai',
	N8N_DIAGNOSTICS_ENABLED: 'false',
	N8N_VERSION_NOTIFICATIONS_ENABLED: 'false',
	N8N_TEMPLATES_ENABLED: 'false',
	N8N_VERIFIED_PACKAGES_ENABLED: 'false',
	N8N_LICENSE_AUTO_RENEW_ENABLED: 'false',
	N8N_DYNAMIC_BANNERS_ENABLED: 'false',
	N8N_PERSONALIZATION_ENABLED: 'false',
};

/** @returns {Promise<number>} */
async function freePort() {
	const server = net.createServer().listen(0, '127.0.0.1');
	await once(server, 'listening');
	const { port } = /** @type {net.AddressInfo} */ (server.address());
	await new Promise((resolve) => server.close(resolve));
	return port;
}

/**
 * @param {{ folder: string, env?: Record<string, string>, args?: string[], port?: number }} options
 *   `args` is n8n's command, such as `['worker']`.
 */
async function startProcess({ folder, env = {}, args = ['start'], port }) {
	port ??= await freePort();
	const url = `http://127.0.0.1:${port}`;
	const logFile = path.join(folder, 'n8n.log');
	const log = fs.openSync(logFile, 'w');
	const host = hostNode();
	const child = spawn(host.node, [path.join(HOST, 'node_modules/n8n/bin/n8n'), ...args], {
		cwd: folder,
		// Its own group, so that its task runner ends with it.
		detached: true,
		stdio: ['ignore', log, log],
		env: {
			...host.env,
			...QUIET,
			NODE_ENV: 'production',
			NODE_COMPILE_CACHE: path.join(HOST, 'compile-cache'),
			N8N_USER_FOLDER: folder,
			N8N_PORT: String(port),
			QUEUE_HEALTH_CHECK_ACTIVE: 'true',
			QUEUE_HEALTH_CHECK_PORT: String(port),
			N8N_RUNNERS_BROKER_PORT: String(await freePort()),
			WEBHOOK_URL: url,
			...env,
		},
	});
	fs.closeSync(log);
	const exited = once(child, 'exit');
	const pid = /** @type {number} */ (child.pid);
	const running = () => child.exitCode === null && child.signalCode === null;
	const readLog = () => fs.readFileSync(logFile, 'utf8');

	function kill() {
		process.off('exit', kill);
		try {
			process.kill(-pid, 'SIGKILL');
		} catch {
			// It has ended already.
		}
	}
	process.on('exit', kill);

	async function stop() {
		if (running()) {
			child.kill('SIGTERM');
			await Promise.race([exited, sleep(STOP_TIMEOUT_MS, null, { ref: false })]);
		}
		kill();
	}

	const deadline = Date.now() + START_TIMEOUT_MS;
	while (!(await isReady(url))) {
		if (!running() || Date.now() > deadline) {
			kill();
			throw new Error(`n8n did not start:\n${readLog().slice(-3000)}`);
		}
		await sleep(100);
	}
	return { url, pid, stop, kill, log: readLog };
}

/** @param {string} url */
function isReady(url) {
	return fetch(`${url}/healthz/readiness`).then(
		(response) => response.ok,
		() => false,
	);
}

module.exports = { freePort, startProcess };
