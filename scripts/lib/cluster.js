// n8n in queue mode: a main process and workers, which share nothing but Redis and PostgreSQL.
const fs = require('node:fs');
const path = require('node:path');
const { copyPackageInto } = require('./community-package');
const { startN8n } = require('./n8n');
const { startProcess } = require('./n8n-process');
const { startServices } = require('./services');

/**
 * @param {string} folder
 * @param {Record<string, string>} env
 */
async function startWorker(folder, env) {
	const temporary = path.join(folder, 'tmp');
	fs.mkdirSync(temporary, { recursive: true });
	copyPackageInto(folder);
	const worker = await startProcess({
		folder,
		args: ['worker'],
		env: { ...env, TMPDIR: temporary },
	});
	return { ...worker, folder, temporary };
}

/**
 * @param {number} workerCount
 * @param {Record<string, string>} [settings]
 */
async function startCluster(workerCount, settings) {
	const services = await startServices();
	const env = {
		...services.env,
		N8N_ENCRYPTION_KEY: crypto.randomUUID(),
		N8N_DEFAULT_BINARY_DATA_MODE: 'database',
		OFFLOAD_MANUAL_EXECUTIONS_TO_WORKERS: 'true',
		...settings,
	};
	const main = await startN8n({ env });
	const workers = await Promise.all(
		Array.from({ length: workerCount }, (_, index) =>
			startWorker(path.join(main.folder, `worker-${index + 1}`), env),
		),
	);
	return {
		main,
		workers,
		async stop() {
			await Promise.all(workers.map((worker) => worker.stop()));
			await main.stop();
			await services.stop();
		},
	};
}

module.exports = { startCluster };
