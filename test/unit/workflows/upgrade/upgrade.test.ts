import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { createCatalog, loadCatalog } from '../../../../core/workflows/catalog';
import { applyOperations } from '../../../../core/workflows/edit';
import { REMOVED, upgradeWorkflow } from '../../../../core/workflows/upgrade';
import { MIGRATIONS } from '../../../../core/workflows/upgrade/migrations';
import { validateWorkflow } from '../../../../core/workflows/validate';
import { describeHost, describeShared, HOST } from '../../../support/shared';
import { chain, manualTrigger, node } from '../../../support/workflows';
import { publicWorkflows } from '../validate/public-workflows';

const AI = '@n8n/n8n-nodes-langchain';
const fn = (functionCode, type = 'function') => node('Old', type, 1, { functionCode });
const reading = (value) => node('Read', 'set', 2, { values: { string: [{ name: 'a', value }] } });
const hourly = () =>
	node('Old', 'cron', 1, { triggerTimes: { item: [{ mode: 'everyX', value: 3 }] } });
const started = (...nodes) => chain(manualTrigger(), ...nodes);
const named = ({ workflow }, name) => workflow.nodes.find((each) => each.name === name);

describeHost('upgrading', () => {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const upgrade = (workflow) => upgradeWorkflow(workflow, { catalog });

	test("the removed nodes are those that n8n's own rules name", () => {
		const folder = join(HOST, 'node_modules/n8n/dist/modules/breaking-changes/rules/v3');
		const rules = readdirSync(folder).filter((file) =>
			/^(removed-nodes|ai-transform).*\.js$/.test(file),
		);
		const text = rules.map((file) => readFileSync(join(folder, file), 'utf8')).join();
		const types = text.match(/(?<=')(@n8n\/n8n-nodes-langchain|n8n-nodes-base)\.\w+(?=')/g);
		expect([...REMOVED.keys()].sort()).toEqual([...new Set(types)].sort());
	});

	test('the successor keeps the name, id and settings, and the operations make the result', () => {
		const old = { ...hourly(), id: 'one', notes: 'Mine', notesInFlow: true };
		const workflow = chain(old, reading('={{ $node["Old"].json.a }}'));
		const copy = structuredClone(workflow);
		const result = upgrade(workflow);
		expect(workflow).toEqual(copy);
		expect(named(result, 'Old')).toMatchObject({
			id: 'one',
			type: 'n8n-nodes-base.scheduleTrigger',
			position: [0, 0],
			notes: 'Mine',
			notesInFlow: true,
		});
		expect(result.changes).toMatchObject([{ node: 'Old', added: ['Old (as before)'] }]);
		const again = applyOperations(workflow, result.changes[0].operations, { catalog });
		expect(again.workflow).toEqual(result.workflow);
	});

	test('code that is already right for the Code node is kept to the letter', () => {
		const text =
			'// Double\nconst out = [];\nfor (const { json } of items) out.push({ json: { n: json.n * 2 } });\nreturn out;';
		expect(named(upgrade(started(fn(text))), 'Old').parameters).toEqual({ jsCode: text });
	});

	test('a parameter that is gone is read as the value that it had', () => {
		const read = reading(
			'=every {{ $node["Old"].parameter.triggerTimes.item[0]["value"] + 1 }} hours',
		);
		const { values } = named(upgrade(chain(hourly(), read)), 'Read').parameters;
		expect(values.string[0].value).toBe('=every {{ (3) + 1 }} hours');
	});

	test('a Cron that never fired does not start to, and what it ignored is not lost', () => {
		const old = node('Old', 'cron', 1, { cronExpression: '0 9 * * *' });
		expect(named(upgrade(chain(old)), 'Old')).toMatchObject({
			type: 'n8n-nodes-base.manualTrigger',
			notes: expect.stringContaining('0 9 * * *'),
		});
		const beside = { nodes: [manualTrigger(), old], connections: {} };
		expect(named(upgrade(beside), 'Old').disabled).toBe(true);
	});

	const tool = (parameters) =>
		node('Old', `${AI}.toolHttpRequest`, 1.1, { url: 'https://example.com', ...parameters });
	const html = node('Old', 'htmlExtract', 1, {
		extractionValues: { values: [{ key: 'a', cssSelector: 'a' }] },
	});
	const inOtherBranch = started(html);
	inOtherBranch.nodes.push(reading('={{ $node["Old"].json.a }}'));
	inOtherBranch.connections.Start.main[0].push({ node: 'Read', type: 'main', index: 0 });

	test.each([
		['a syntax error', started(fn('return [;'))],
		['process', started(fn('return [{ json: { a: process.env.A } }];'))],
		[
			'cannot evaluate',
			started(
				node('L', 'limit', 1, { maxItems: '={{ 2 }}' }),
				fn('return { a: $node.L.parameter.maxItems };'),
			),
		],
		['eval', started(fn('return eval("items");'))],
		['helpers.copyBinaryFile', started(fn('await this.helpers.copyBinaryFile(); return items;'))],
		[
			'Object.defineProperty',
			started(fn('Object.defineProperty(items[0].json, "a", {}); return items;')),
		],
		['Array.prototype', started(fn('Array.prototype.sum = () => 1; return items;'))],
		["another node's data", started(fn('$node["Start"].json.n++; return items;'))],
		['is a list', started(fn('const all = []; all.push(1); return [{ json: all }];'))],
		['is a list', started(fn('return item.rows.map((row) => row.id);', 'functionItem'))],
		['is a list', started(node('Old', 'moveBinaryData', 1), reading('={{ $json.map((a) => a) }}'))],
		['"missing", which is not defined', started(fn('return [{ json: { missing } }];'))],
		['every 7 seconds', chain(node('Old', 'interval', 1, { interval: 7 }))],
		['which node came before', chain(hourly(), reading('={{ $prevNode.name }}'))],
		['computed name', chain(hourly(), reading("={{ ['Old'].map((name) => $(name).first()) }}"))],
		['reads parameters of it', chain(hourly(), reading("={{ $('Old').params }}"))],
		['order in which nodes run', inOtherBranch],
		['as a pattern', started(node('Old', 'readBinaryFile', 1, { filePath: '/a?.txt' }))],
		[
			'encoding',
			started(
				node('Old', 'moveBinaryData', 1, { mode: 'jsonToBinary', options: { encoding: 'big5' } }),
			),
		],
		[
			'reads .item',
			started(
				node('Old', 'itemLists', 1, {
					operation: 'aggregateItems',
					aggregate: 'aggregateAllItemData',
				}),
				reading("={{ $('Start').item.json.a }}"),
			),
		],
		[
			'a slip in it',
			chain(tool({ sendBody: true, specifyBody: 'json', jsonBody: '{"a": "{a}",}' })),
		],
		['within an expression', chain(tool({ url: "={{ 'https://example.com/{id}' + '' }}" }))],
		[
			'not as n8n stores them',
			chain(
				node('Old', 'cron', 1, { triggerTimes: { item: [{ mode: 'custom', cronExpression: 5 }] } }),
			),
		],
		['removes Zep', chain(node('Old', `${AI}.memoryZep`, 1))],
	])('a node is left alone, with the reason: %s', (reason, workflow) => {
		const result = upgrade(workflow);
		expect(result).toMatchObject({ workflow, changes: [] });
		expect(result.left).toMatchObject([
			{
				node: 'Old',
				rule: 'removed-node',
				breaks: true,
				reason: expect.stringContaining(reason),
				advice: expect.stringMatching(/\w/),
			},
		]);
	});

	test.each([
		['agent-mode', node('A', `${AI}.agent`, 1.5), node('A', `${AI}.agent`, 2)],
		['agent-version', node('A', `${AI}.agent`, 1.6), node('A', `${AI}.agent`, 3)],
		[
			'sub-workflow-each',
			node('A', 'executeWorkflow', 1, { mode: 'each' }),
			node('A', 'executeWorkflow', 1),
		],
		[
			'sub-workflow-source',
			node('A', 'executeWorkflow', 1, { source: 'url' }),
			node('A', 'executeWorkflow', 1, { source: 'parameter' }),
		],
		['get-paired-item', reading('={{ $getPairedItem() }}'), reading('About $getPairedItem')],
		[
			'always-output-data',
			node('A', 'if', 2, {}, { alwaysOutputData: true }),
			node('A', 'noOp', 1, {}, { alwaysOutputData: true }),
		],
		['gmail-trigger-version', node('A', 'gmailTrigger', 1.3), node('A', 'gmailTrigger', 1.4)],
		[
			'embedded-chat',
			node('A', `${AI}.chatTrigger`, 1.1, { mode: 'webhook' }),
			node('A', `${AI}.chatTrigger`, 1.1),
		],
	])('the change %s is reported where it applies', (rule, affected, other) => {
		expect(upgrade(chain(affected)).left).toMatchObject([{ rule, node: affected.name }]);
		expect(upgrade(chain(other)).left).toEqual([]);
	});

	test('a setting is reported for the workflow', () => {
		const { left } = upgrade({ ...started(), settings: { callerPolicy: 'any' } });
		expect(left).toMatchObject([{ rule: 'caller-policy', node: null, breaks: true }]);
	});

	test('a catalog without the old nodes, and input that is no workflow, are named', () => {
		const ofNewer = createCatalog([catalog.description('n8n-nodes-base.code')]);
		const { left } = upgradeWorkflow(chain(fn('return items;')), { catalog: ofNewer });
		expect(left[0].advice).toContain('n8n 2');
		expect(() => upgrade({})).toThrow('not a workflow');
	});

	test('odd values anywhere in an old node never throw', () => {
		for (const type of MIGRATIONS.keys()) {
			const names = catalog.description(type).properties.map(({ name }) => name);
			for (const odd of [null, 7, '={{', [null]]) {
				const parameters = Object.fromEntries(names.map((name) => [name, odd]));
				const nodes = [null, { name: 'Old', type, typeVersion: 1, parameters }];
				const { changes, left } = upgrade({ nodes, connections: { Old: odd } });
				expect(changes.length + left.length).toBe(1);
			}
		}
	});

	describeShared('public workflows', () => {
		test('no error is added, a second upgrade changes nothing, and 85% lose every old node', () => {
			const removedIn = ({ nodes }) => nodes.filter(({ type }) => REMOVED.has(type));
			const faults = (workflow) =>
				validateWorkflow(workflow, { catalog }).errors.map(({ rule, node }) => `${rule} ${node}`);
			const cleared = [];
			for (const { workflow } of publicWorkflows()) {
				const result = upgrade(workflow);
				expect(upgrade(result.workflow)).toEqual({ ...result, changes: [] });
				const old = removedIn(workflow);
				if (old.length === 0) {
					expect(result.workflow).toEqual(workflow);
					continue;
				}
				expect(faults(workflow)).toEqual(expect.arrayContaining(faults(result.workflow)));
				if (old.every(({ type }) => MIGRATIONS.has(type)))
					cleared.push(removedIn(result.workflow).length === 0);
			}
			expect(cleared.filter(Boolean).length / cleared.length).toBeGreaterThanOrEqual(0.85);
		});
	});
});
