import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, listWorkflows } from '../../core/workflows/instance';
import { startCluster } from '../../scripts/lib/cluster';
import { makeOrders } from '../support/orders';
import { chain, clearsightNode, manualTrigger, node, webhookTrigger } from '../support/workflows';

// So that n8n gives up on a dead worker's jobs sooner than it would by default.
const QUICK_TO_NOTICE = {
	QUEUE_WORKER_LOCK_DURATION: '20000',
	QUEUE_WORKER_LOCK_RENEW_TIME: '2000',
	QUEUE_WORKER_STALLED_INTERVAL: '5000',
};
const LONG = 600_000;

let cluster: Awaited<ReturnType<typeof startCluster>>;

beforeAll(async () => {
	cluster = await startCluster(2, QUICK_TO_NOTICE);
	const replyWithId = { responseData: '={{ $execution.id }}' };
	const dashboard = chain(
		webhookTrigger('dashboard', { ...replyWithId, rawBody: true }),
		clearsightNode('Profiler', 'dataProfiler'),
		clearsightNode('Planner', 'chartPlanner'),
		clearsightNode('Result', 'dashboardBuilder', {
			formats: ['html', 'pdf'],
			title: "={{ $('Webhook').item.json.query.title }}",
		}),
	);
	const validation = chain(
		webhookTrigger('validation', replyWithId),
		clearsightNode('Result', 'workflowValidator', { workflowJson: '={{ $json.body }}' }),
	);
	for (const workflow of [dashboard, validation]) {
		workflow.nodes[0].parameters.responseMode = 'onReceived';
		await cluster.main.publish(workflow);
	}
}, LONG);
afterAll(() => cluster?.stop(), LONG);

async function post(route, type, body) {
	const request = { method: 'POST', headers: { 'content-type': type }, body };
	const response = await fetch(`${cluster.main.url}/webhook/${route}`, request);
	if (!response.ok) throw new Error(`n8n took no request:\n${cluster.main.log().slice(-3000)}`);
	return response.text();
}

async function startDashboard(serial, rows = 100 + serial) {
	const orders = makeOrders(rows, serial);
	const title = `Client ${serial} report`;
	const id = await post(`dashboard?${new URLSearchParams({ title })}`, 'text/csv', orders.csv);
	async function check({ json, binary }) {
		expect(json.meta).toMatchObject({ title, row_count: rows });
		expect(json.headline).toBeCloseTo(orders.revenue, 5);
		const page = String(await cluster.main.download(binary.html));
		expect(binary.html.id).toMatch(/^database:/);
		expect(page).toContain(title);
		expect(page).toContain(json.kpis[0].display);
	}
	return { id, check };
}

async function startValidation(serial) {
	const name = `Fetch ${serial}`;
	const faulty = chain(manualTrigger(), node(name, 'httpRequest', 4.2, { url: '' }));
	const id = await post('validation', 'application/json', JSON.stringify(faulty));
	const check = ({ json }) => expect(json.errors.map((error) => error.node)).toEqual([name]);
	return { id, check };
}

/** In turn, so that asking does not crowd out the work. */
async function outcomes(runs) {
	const statuses = [];
	for (const { id, check } of runs) {
		const { status, output } = await cluster.main.finished(id);
		if (status === 'success') await check(output('Result')[0]);
		statuses.push(status);
	}
	return statuses;
}

const serials = (count, first) => Array.from({ length: count }, (_, index) => first + index);
const tookPart = (worker, id) => worker.log().includes(`started execution ${id} `);

test(
	'100 dashboards and 100 validations at once each get their own right result',
	async () => {
		const starts = serials(100, 1).flatMap((serial) => [
			startDashboard(serial),
			startValidation(serial),
		]);
		const runs = await Promise.all(starts);
		expect(await outcomes(runs)).toEqual(runs.map(() => 'success'));
		for (const worker of cluster.workers) {
			expect(runs.some(({ id }) => tookPart(worker, id))).toBe(true);
		}
	},
	LONG,
);

test(
	'when a worker is killed, each run is right or marked as failed, and nothing is left behind',
	async () => {
		const [victim, survivor] = cluster.workers;
		const starting = Promise.all(serials(24, 200).map((serial) => startDashboard(serial, 20_000)));
		const startedBefore = victim.log().split('started execution').length;
		while (victim.log().split('started execution').length < startedBefore + 4) await sleep(20);
		await sleep(200);
		victim.kill();

		const runs = await starting;
		const statuses = await outcomes(runs);
		const lost = runs.filter((_, index) => statuses[index] !== 'success');
		expect(statuses.filter((status) => !['success', 'error', 'crashed'].includes(status))).toEqual(
			[],
		);
		expect(lost.length).toBeGreaterThan(0);
		expect(lost.filter(({ id }) => tookPart(survivor, id))).toEqual([]);

		expect(await outcomes([await startDashboard(300)])).toEqual(['success']);
		expect((await cluster.main.api('GET', '/executions?status=running')).data).toEqual([]);
		for (const { temporary } of cluster.workers) {
			// n8n makes this folder when it starts.
			const entries = readdirSync(temporary, { recursive: true });
			expect(entries.filter((entry) => entry !== 'n8nDataTableUploads')).toEqual([]);
		}
	},
	LONG,
);

test('on PostgreSQL, a search by name ignores letter case', async () => {
	const { main } = cluster;
	const { id } = await main.save({ name: 'Monthly Invoices', ...chain(manualTrigger()) });
	const client = createClient({ baseUrl: main.url, apiKey: main.apiKey });
	expect(await listWorkflows(client, { name: 'invoices' })).toMatchObject([{ id }]);
});
