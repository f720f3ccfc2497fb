import { createAgentTools } from '../../../core/tools';
import { loadCatalog } from '../../../core/workflows/catalog';
import { HOST } from '../../support/shared';
import { chain, clearsightNode, manualTrigger, node } from '../../support/workflows';

const legacy = () =>
	chain(
		node('Nightly', 'cron', 1, { triggerTimes: { item: [{ hour: 3 }] } }),
		node('Count', 'function', 1, { functionCode: 'return { count: items.length };' }),
	);
const typesIn = ({ nodes }) => nodes.map(({ type }) => type.split('.')[1]).sort();
const UPGRADED = ['code', 'scheduleTrigger', 'set'];

/** These come first, while the instance holds only their own workflows. */
export function operationTests(n8n) {
	async function run(type, parameters) {
		const credentials = await n8n.createCredential('clearsightN8nApi', {
			baseUrl: n8n.url,
			apiKey: n8n.apiKey,
		});
		const step = clearsightNode('Step', type, parameters, { credentials });
		return (await n8n.run(chain(manualTrigger(), step))).output('Step')[0];
	}

	test('the audit finds an old workflow, and the editor upgrades and publishes it', async () => {
		const { id } = await n8n.publish(legacy());
		const audit = { resource: 'instance', operation: 'readiness' };
		const { json, binary } = await run('workflowValidator', audit);
		expect(json.readiness).toMatchObject({ automatic: 1, manual: 0 });
		expect(String(await n8n.download(Object.values(binary)[0]))).toContain('Ready for n8n 3');

		const workflowId = { __rl: true, mode: 'id', value: id };
		const saved = await run('workflowEditor', {
			resource: 'workflow',
			operation: 'upgrade',
			workflowId,
			publish: true,
		});
		expect(saved.json).toMatchObject({ saved: true, published: true, left: [] });
		expect(typesIn((await n8n.api('GET', `/workflows/${id}`)).activeVersion)).toEqual(UPGRADED);
		const report = await run('workflowValidator', { ...audit, output: 'report' });
		expect(report.json.summary.automatic).toBe(0);
	});

	test('the validator returns an upgraded copy', async () => {
		const workflowJson = JSON.stringify(legacy());
		const { json } = await run('workflowValidator', {
			resource: 'workflow',
			operation: 'upgrade',
			workflowJson,
		});
		expect(typesIn(json.workflow)).toEqual(UPGRADED);
	});

	test('the tool reports at any level, and saves a draft from the level Edit', async () => {
		const { id: workflowId } = await n8n.save(legacy());
		const host = {
			catalog: await loadCatalog(HOST),
			instance: { baseUrl: n8n.url, apiKey: n8n.apiKey },
		};
		const ask = async (access, args) => {
			const tool = createAgentTools({ ...host, groups: ['workflows'], access }).find(
				({ name }) => name === 'upgrade_workflow',
			);
			return await tool.invoke(args);
		};
		const call = async (access, args) => JSON.parse(await ask(access, args));
		expect((await call('readOnly', {})).tasks).toContainEqual(
			expect.objectContaining({ workflowId, node: 'Count' }),
		);
		expect((await call('readOnly', { workflowId })).changes).toHaveLength(2);
		expect(await ask('readOnly', { workflowId, save: true })).toContain('access level');
		expect(await call('edit', { workflowId, save: true })).toMatchObject({ saved: true });
		expect(typesIn(await n8n.api('GET', `/workflows/${workflowId}`))).toEqual(UPGRADED);
	});
}
