const fs = require('node:fs');
const { startCluster } = require('../../scripts/lib/cluster');
const { chain, clearsightNode, webhookTrigger } = require('../../scripts/lib/workflows');
const { assertTotal, median, memoryOf, target } = require('../lib/measure');
const { ordersFile } = require('../lib/orders');

/** Memory rises and falls with garbage collection, so each reading is a median of this many runs. */
const WINDOW = 20;

module.exports = async () => {
	const { file, revenue } = ordersFile(1000);
	const body = fs.readFileSync(file);
	const { main, workers, stop } = await startCluster(1);
	const builder = clearsightNode('Builder', 'dashboardBuilder', {
		formats: ['html', 'pdf', 'png'],
	});
	await main.publish(chain(webhookTrigger('run', { rawBody: true }), builder));

	const memory = [];
	for (let run = 0; run < 500; run++) {
		const headers = { 'content-type': 'text/csv' };
		const reply = await fetch(`${main.url}/webhook/run`, { method: 'POST', headers, body });
		assertTotal((await reply.json()).headline, revenue);
		memory.push(memoryOf(workers[0].pid, 'VmRSS'));
	}
	await stop();
	const after = (runs) => median(memory.slice(runs - WINDOW, runs));
	for (const runs of [50, 100, 200, 300, 400, 500])
		console.log(`After ${runs} runs: ${after(runs).toFixed(0)} MB`);
	target('More MB after 500 runs than after 50', after(500) - after(50), { atMost: 50 });
};
