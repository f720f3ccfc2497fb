import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

import { HOST } from '../../support/shared';
import { chain, node } from '../../support/workflows';
import { reading, until } from './harness';

const TIMES = [
	{ mode: 'everyMinute' },
	{ mode: 'everyHour', minute: 17 },
	{},
	{ hour: 0, minute: 5 },
	{ mode: 'everyWeek', weekday: '0', hour: 9 },
	{ mode: 'everyMonth', dayOfMonth: 31, hour: 23, minute: 59 },
	{ mode: 'everyX', unit: 'minutes', value: 15 },
	{ mode: 'everyX', unit: 'minutes', value: 45 },
	{ mode: 'everyX', unit: 'minutes', value: 90 },
	{ mode: 'custom', cronExpression: ' 0 30 8 * * 1-5 ' },
];
const INTERVALS = [
	[10, 'seconds', 10],
	[45, 'seconds', 45],
	[90, 'seconds', 90],
	[300, 'seconds', 300],
	[7, 'minutes', 420],
	[90, 'minutes', 5400],
	[1, 'hours', 3600],
	[5, 'hours', 18_000],
	[48, 'hours', 172_800],
];

/** The first times, in seconds, at which n8n's own code fires each trigger node. */
function firings(nodes, count = 12): number[][] {
	const program = join(__dirname, 'firings.js');
	const input = JSON.stringify(nodes);
	return JSON.parse(
		execFileSync(process.execPath, [program, HOST, String(count)], { input, encoding: 'utf8' }),
	);
}

export function triggerTests(n8n, { sameAt, upgraded }) {
	const out = () => node('Out', 'noOp', 1);
	const cron = (...item) => node('Old', 'cron', 1, { triggerTimes: { item } });
	const successor = (old) => upgraded(chain(old, out())).nodes.find(({ name }) => name === 'Old');
	const minutes = (times) => times.map((time) => Math.floor(time / 60));

	test('Cron fires in the same minutes, or the same hours where it chose the minute', () => {
		const olds = [...TIMES.map((time) => cron(time)), cron(TIMES[3], TIMES[4])];
		const hourly = [1, 2, 5].map((value) => cron({ mode: 'everyX', value }));
		const all = firings([...olds, ...hourly].flatMap((old) => [old, successor(old)])).map(minutes);
		for (let index = 0; index < all.length; index += 2) {
			const [before, after] = all
				.slice(index)
				.map((times) => (index < 2 * olds.length ? times : minutes(times)));
			expect(before).toHaveLength(12);
			expect(after).toEqual(before);
		}
	});

	test('Interval fires as often', () => {
		const olds = INTERVALS.map(([interval, unit]) =>
			node('Old', 'interval', 1, { interval, unit }),
		);
		const gaps = firings(olds.map(successor), 4).map((times) => [
			...new Set(times.slice(1).map((time, index) => time - times[index])),
		]);
		expect(gaps).toEqual(INTERVALS.map(([, , seconds]) => [seconds]));
	});

	test.each([
		['Cron', cron({ hour: 9 })],
		['Cron with no times', cron()],
		['Interval', node('Old', 'interval', 1, { interval: 90, unit: 'minutes' })],
	])('%s gives an empty item', async (_, old) => {
		const read = reading({ keys: '={{ Object.keys($node["Old"].json).length }}' });
		expect(await sameAt(chain(old, read, out()))).toEqual([{ keys: 0 }]);
	});

	test('pinned data still takes the place of the trigger', async () => {
		const workflow = { ...chain(cron({}), out()), pinData: { Old: [{ json: { day: 3 } }] } };
		expect(await sameAt(workflow)).toEqual([{ day: 3 }]);
	});

	/** The items at "Out" of a published workflow's run after `count` others. */
	async function published(id, count = 0) {
		const list = () => n8n.api('GET', `/executions?workflowId=${id}&status=success`);
		await until(async () => (await list()).data.length > count);
		return (await n8n.finished((await list()).data[0].id)).output('Out').map(({ json }) => json);
	}

	test.each([
		['Cron', cron({ mode: 'custom', cronExpression: '*/2 * * * * *' })],
		['Interval', node('Old', 'interval', 1, { interval: 2 })],
	])('%s, once upgraded and published, runs by itself', async (_, old) => {
		const { id } = await n8n.publish(upgraded(chain(old, out())));
		expect(await published(id)).toEqual([{}]);
		await n8n.api('POST', `/workflows/${id}/deactivate`);
	});

	test('Workflow Trigger tells of the same events', async () => {
		const workflow = chain(
			node('Old', 'workflowTrigger', 1, { events: ['activate', 'update'] }),
			out(),
		);
		const results = [];
		for (const each of [{ settings: {}, ...workflow }, upgraded(workflow)]) {
			const { id } = await n8n.publish(each);
			const [first] = await published(id);
			const nodes = each.nodes.map((one) => ({ ...one, notes: 'Changed' }));
			await n8n.api('PUT', `/workflows/${id}`, { name: 'Changed', ...each, nodes });
			const [second] = await published(id, 1);
			results.push([Object.keys(first), first.event, second.event]);
		}
		expect(results[0][1]).toBe('Workflow activated');
		expect(results[1]).toEqual(results[0]);
	});

	// The old trigger's item was made by the editor, which named the message by the node's version.
	test.each([
		[1, 'input'],
		[1.1, 'chatInput'],
	])('Manual Chat Trigger %s still has the message as %s', async (version, field) => {
		const old = node('Old', '@n8n/n8n-nodes-langchain.manualChatTrigger', version);
		const saved = await n8n.save(upgraded(chain(old, out())));
		const json = { sessionId: 's', action: 'sendMessage', chatInput: 'Hello' };
		const data = {
			startTime: 0,
			executionTime: 0,
			executionIndex: 0,
			source: [],
			data: { main: [[{ json }]] },
		};
		const body = { workflowData: saved, triggerToStartFrom: { name: 'Old', data } };
		const { executionId } = await n8n.rest('POST', `/workflows/${saved.id}/run`, body);
		const [item] = (await n8n.finished(executionId)).output('Out');
		expect(item.json).toMatchObject({ sessionId: 's', action: 'sendMessage', [field]: 'Hello' });
	});
}
