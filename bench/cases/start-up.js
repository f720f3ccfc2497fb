const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { STAGE, copyPackageInto } = require('../../scripts/lib/community-package');
const { startProcess } = require('../../scripts/lib/n8n-process');
const { compare, memoryOf, target } = require('../lib/measure');

const NODE_OPTIONS = `--expose-gc --require ${JSON.stringify(require.resolve('../lib/report-heap'))}`;

async function start(folder) {
	const started = performance.now();
	const n8n = await startProcess({ folder, env: { NODE_OPTIONS } });
	const seconds = (performance.now() - started) / 1000;
	await sleep(3000);
	const megabytes = memoryOf(n8n.pid, 'VmRSS');
	const inUse = await inUseBy(n8n);
	await n8n.stop();
	return { seconds, megabytes, inUse };
}

/** The resident size swings by tens of MB with the timing of garbage collection, and this does not. */
async function inUseBy(n8n) {
	process.kill(n8n.pid, 'SIGUSR2');
	for (let tries = 0; tries < 100; tries++) {
		await sleep(200);
		const printed = /^In use: ([\d.]+) MB/m.exec(n8n.log());
		if (printed) return Number(printed[1]);
	}
	throw new Error('n8n did not say how much memory it has in use.');
}

module.exports = async () => {
	// Outside the checkout, where the package would find a second n8n-workflow above it and load that.
	const [bare, equipped] = ['bare', 'equipped'].map((name) => path.join(STAGE, 'start-up', name));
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
	const [ours, alone] = await compare(contenders, 11);
	target('More ms', (ours.seconds - alone.seconds) * 1000, { atMost: 150 });
	target('More MB resident', ours.megabytes - alone.megabytes, { atMost: 20 });
	target('More MB in use after garbage collection', ours.inUse - alone.inUse, { atMost: 20 });
};
