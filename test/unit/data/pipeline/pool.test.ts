import { runInThread } from '../../../../core/data/pipeline/pool';
import { makeOrders } from '../../../support/orders';

const orders = makeOrders(500);
const bytes = () => Buffer.from(orders.csv);

test('jobs that run at once each get their own figures', async () => {
	const tables = [1, 2, 3, 4, 5, 6].map((seed) => makeOrders(50 + seed, seed));
	const results = await Promise.all(
		tables.map(({ csv }) => runInThread('dashboard', { bytes: Buffer.from(csv), formats: [] })),
	);
	results.forEach(({ figures }, index) =>
		expect(figures.kpis[0].value).toBeCloseTo(tables[index].revenue, 6),
	);
});

test('a refusal keeps its advice', async () => {
	await expect(runInThread('profile', { bytes: Buffer.from('%PDF-1.7\n') })).rejects.toMatchObject({
		name: 'ClearsightError',
		message: expect.stringContaining('PDF'),
		advice: expect.stringContaining('CSV'),
	});
});

test('cancelling ends a job that would never finish, and the next one runs', async () => {
	const cancel = new AbortController();
	const model = { name: 'silent', complete: () => new Promise(() => cancel.abort()) };
	const job = runInThread('plan', { bytes: bytes() }, { model, signal: cancel.signal });
	await expect(job).rejects.toMatchObject({ name: 'AbortError' });
	expect((await runInThread('profile', { bytes: bytes() })).row_count).toBe(500);
});

test("a model's failure reaches the plan's warning", async () => {
	const model = { name: 'broken', complete: () => Promise.reject(new Error('out of credit')) };
	const { plan } = await runInThread('plan', { bytes: bytes() }, { model });
	expect(plan.plan_source).toBe('fallback');
	expect(plan.warning).toContain('out of credit');
});

test('a profile of another table is refused', async () => {
	const profile = await runInThread('profile', { bytes: Buffer.from(makeOrders(20).csv) });
	const job = runInThread('dashboard', { bytes: bytes(), profile, formats: [] });
	await expect(job).rejects.toMatchObject({ code: 'stale_profile' });
});
