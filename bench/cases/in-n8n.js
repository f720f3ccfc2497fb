const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { startN8n } = require('../../scripts/lib/n8n');
const { chain, clearsightNode, node, webhookTrigger } = require('../../scripts/lib/workflows');
const { assertTotal, compare, memoryOf, target } = require('../lib/measure');
const { ordersFile } = require('../lib/orders');

/** The reply, once n8n has also saved the execution, as it does by default. */
async function runToTheEnd(n8n, workflowId) {
	const reply = await (await fetch(`${n8n.url}/webhook/run`, { method: 'POST' })).json();
	const saved = () => n8n.api('GET', `/executions?workflowId=${workflowId}&status=success`);
	while ((await saved()).data.length === 0) await sleep(50);
	return reply;
}

/** The longest that /healthz takes to answer until `work` is done. */
async function longestWait(url, work) {
	let done = false;
	work.finally(() => (done = true)).catch(() => {});
	let longest = 0;
	while (!done) {
		const started = performance.now();
		await fetch(`${url}/healthz`, { headers: { connection: 'close' } }).then((reply) =>
			reply.text(),
		);
		longest = Math.max(longest, performance.now() - started);
		await sleep(20);
	}
	return longest;
}

/** The first run of a new n8n, from the request to its end. */
function contender(
	{ file, revenue },
	nodes,
	waits,
	check = ({ headline }) => assertTotal(headline, revenue),
) {
	return async () => {
		const env = {
			N8N_RESTRICT_FILE_ACCESS_TO: path.dirname(file),
			NODE_OPTIONS: '--max-old-space-size=12000',
		};
		const n8n = await startN8n({ env });
		const read = node('Read', 'readWriteFile', 1, { fileSelector: file, options: {} });
		const { id } = await n8n.publish(chain(webhookTrigger('run'), read, ...nodes));
		await n8n.publish(chain(webhookTrigger('warm-up'), read));
		await fetch(`${n8n.url}/webhook/warm-up`, { method: 'POST' });
		await sleep(3000);

		const started = performance.now();
		const work = runToTheEnd(n8n, id);
		waits.push(await longestWait(n8n.url, work));
		const seconds = (performance.now() - started) / 1000;
		check(await work);
		const megabytes = memoryOf(n8n.pid, 'VmHWM');
		await n8n.stop();
		return { seconds, megabytes };
	};
}

/** Summarize gives 0 for a CSV, whose cells are text. A node to convert them would only slow it. */
function assertFinished(reply) {
	if (!('sum_revenue' in reply)) throw new Error(`The peer failed: ${JSON.stringify(reply)}`);
}

module.exports = async () => {
	const [csv, workbook] = [ordersFile(1_000_000), ordersFile(100_000, 'xlsx')];
	const builder = [clearsightNode('Builder', 'dashboardBuilder')];
	const builtIn = [
		node('Extract', 'extractFromFile', 1, { operation: 'csv', options: {} }),
		node('Summarize', 'summarize', 1.1, {
			fieldsToSummarize: { values: [{ aggregation: 'sum', field: 'revenue' }] },
		}),
	];
	const waits = { csv: [], workbook: [], peer: [] };
	const [ours, peer] = await compare(
		{
			'Dashboard Builder, 1 million rows': contender(csv, builder, waits.csv),
			'Extract From File and Summarize': contender(csv, builtIn, waits.peer, assertFinished),
			'Dashboard Builder, 100,000-row workbook': contender(workbook, builder, waits.workbook),
		},
		3,
	);
	target('Times faster', peer.seconds / ours.seconds, { atLeast: 8 });
	target('Longest /healthz in ms, CSV', Math.max(...waits.csv), { atMost: 250 });
	target('Longest /healthz in ms, workbook', Math.max(...waits.workbook), { atMost: 250 });
	console.log(`  Longest /healthz in ms, the peer: ${Math.max(...waits.peer).toFixed(0)}`);
};
