import { auditReadiness, readinessDashboard } from '../../../core/audit';
import { renderDashboard } from '../../../core/data/render';
import { loadCatalog } from '../../../core/workflows/catalog';
import { describeHost, HOST } from '../../support/shared';
import { chain, manualTrigger, node } from '../../support/workflows';
import { instance, NOW, stored } from './instance';

const running = (functionCode) =>
	chain(manualTrigger(), node('Sum', 'function', 1, { functionCode }));

const WORKFLOWS = [
	stored('Sound', { active: true }),
	stored('Old', { ...running('return items;'), tags: [{ name: 'Client' }] }),
	// Its draft is already mended, but what runs is not.
	stored('Live', { active: true, activeVersion: running('return eval("items");') }),
	stored('Mail', { active: true, ...chain(node('Inbox', 'gmailTrigger', 1.2)) }),
	stored('Archived', { isArchived: true, ...running('return items;') }),
	stored('Old too', { name: 'Old', active: true, ...running('return items;') }),
];

describeHost('Ready for n8n 3', () => {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const check = (workflows, options = {}) =>
		auditReadiness(instance({ workflows }).client, { catalog, now: NOW, ...options });

	test('each workflow has the status of its hardest task, the hardest first', async () => {
		const { summary, workflows } = await check(WORKFLOWS);
		expect(summary).toEqual({ workflowsChecked: 5, ready: 1, automatic: 2, review: 1, manual: 1 });
		expect(workflows.map(({ id }) => id)).toEqual(['Live', 'Mail', 'Old too', 'Old', 'Sound']);
		expect((await check(WORKFLOWS, { tags: ['Client'] })).workflows).toMatchObject([{ id: 'Old' }]);
		await expect(check(WORKFLOWS, { tags: ['Clint'] })).rejects.toThrow('No workflow has');
	});

	test('the dashboard counts workflows, namesakes apart, and lists what needs a person', async () => {
		const dashboard = await readinessDashboard(await check(WORKFLOWS));
		const figures = Object.fromEntries(dashboard.kpis.map(({ id, value }) => [id, value]));
		expect(figures).toEqual({ ready: 1, automatic: 2, review: 1, manual: 1, breaking: 2 });
		expect(dashboard.summary).toBe(
			'1 of 5 workflows is ready for n8n 3. 2 can be upgraded automatically. 1 needs a check. 1 needs work by hand.',
		);
		expect(dashboard.tables[0].rows.map((row) => row.slice(0, 2))).toEqual([
			['Live', 'Sum'],
			['Mail', 'Inbox'],
		]);
		expect(dashboard.charts).toHaveLength(2);
	});

	test.each([
		[[], 'There are no workflows to check.'],
		[[stored('a'), stored('b')], 'All 2 workflows are ready for n8n 3.'],
	])('an instance with nothing to do says so', async (workflows, sentence) => {
		const dashboard = await readinessDashboard(await check(workflows));
		const [page] = [await renderDashboard(dashboard, 'html')].flat();
		expect(String(page.data)).toContain(sentence);
	});
});
