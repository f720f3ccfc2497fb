// A ready n8n: started with the package in it, and signed in to.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { copyPackageInto } = require('./community-package');
const { N8nClient } = require('./n8n-client');
const { startProcess } = require('./n8n-process');

/**
 * @param {{ env?: Record<string, string>, folder?: string, port?: number }} [options]
 *   Without `folder`, its data goes in a temporary one that `stop` removes.
 */
async function startN8n({ env, folder, port } = {}) {
	const userFolder = folder ?? fs.mkdtempSync(path.join(os.tmpdir(), 'clearsight-n8n-'));
	const removeData = () => folder ?? fs.rmSync(userFolder, { recursive: true, force: true });
	const files = path.join(userFolder, 'files');
	fs.mkdirSync(files, { recursive: true });
	copyPackageInto(userFolder);

	const server = await startProcess({
		folder: userFolder,
		port,
		env: { N8N_RESTRICT_FILE_ACCESS_TO: files, ...env },
	});
	process.on('exit', removeData);
	const client = new N8nClient(server.url);
	await client.signIn();

	return Object.assign(client, {
		pid: server.pid,
		log: server.log,
		folder: userFolder,
		/** The folder that n8n's file nodes may use. */
		files,
		async stop() {
			await server.stop();
			process.off('exit', removeData);
			removeData();
		},
	});
}

module.exports = { startN8n };
