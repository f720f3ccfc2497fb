const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { copyPackageInto } = require('../../scripts/lib/community-package');
const { startProcess } = require('../../scripts/lib/n8n-process');
const { compare, memoryOf, target } = require('../lib/measure');
const { WORK } = require('../lib/peers');

async function start(folder) {
	const started = performance.now();
	const n8n = await startProcess({ folder });
	const seconds = (performance.now() - started) / 1000;
	await sleep(3000);
	const megabytes = memoryOf(n8n.pid, 'VmRSS');
	await n8n.stop();
	return { seconds, megabytes };
}

module.exports = async () => {
	const [bare, equipped] = ['bare', 'equipped'].map((name) => path.join(WORK, 'start-up', name));
	copyPackageInto(equipped);
	for (const folder of [bare, equipped]) {
		fs.mkdirSync(folder, { recursive: true });
		// The first start creates the database.
		await start(folder);
	}
	const contenders = {
		'n8n with the package': () => start(equipped),
		'n8n alone': () => start(bare),
	};
	const [ours, alone] = await compare(contenders, 7);
	target('More ms', (ours.seconds - alone.seconds) * 1000, { atMost: 150 });
	target('More MB', ours.megabytes - alone.megabytes, { atMost: 20 });
};
