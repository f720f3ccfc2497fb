import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import {
	createCatalog,
	defaultVersion,
	exportCatalog,
	loadCatalog,
	portsOf,
} from '../../../../core/workflows/catalog';
import { describeHost, HOST } from '../../../support/shared';

const folder = mkdtempSync(join(tmpdir(), 'clearsight-catalog-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
	writeFileSync(
		join(folder, name),
		typeof content === 'string' ? content : JSON.stringify(content),
	);
	return join(folder, name);
}

const lead = (version, rest = {}) => ({
	name: 'n8n-nodes-acme.lead',
	displayName: 'Lead',
	description: 'Finds a lead',
	defaults: {},
	group: [],
	version,
	inputs: ['main' as const],
	outputs: ['main' as const],
	properties: [],
	...rest,
});

test('each version has its own description, and a new node gets the default one', () => {
	const [old, current] = [lead(1), lead([2, 2.1, 10], { defaultVersion: 2.1 })];
	const catalog = createCatalog([current, old], '2.0.0');
	expect(catalog.versions(old.name)).toEqual([1, 2, 2.1, 10]);
	expect(catalog.description(old.name, 1)).toBe(old);
	expect(catalog.description(old.name, 3)).toBeUndefined();
	expect(defaultVersion(catalog, old.name)).toBe(2.1);
	expect(catalog.versions('constructor')).toEqual([]);
});

test('an exported catalog leaves out generated tools, and has them again when it is read', async () => {
	const exported = exportCatalog(createCatalog([lead([1, 2], { usableAsTool: true })], '2.0.0'));
	expect(exported).toMatchObject({
		format: 'clearsight-catalog',
		formatVersion: 1,
		nodes: [{ name: 'n8n-nodes-acme.lead' }],
	});
	const catalog = await loadCatalog(saved('one.json', exported));
	expect(catalog.n8nVersion).toBe('2.0.0');
	expect(catalog.description('n8n-nodes-acme.leadTool', 2)).toMatchObject({
		inputs: [],
		outputs: ['ai_tool'],
	});
});

test('a file is read once, and again when it has been replaced', async () => {
	const path = saved('two.json', exportCatalog(createCatalog([lead(1)])));
	const [first, second] = await Promise.all([loadCatalog(path), loadCatalog(path)]);
	expect(second).toBe(first);
	saved('two.json', exportCatalog(createCatalog([lead(2)])));
	utimesSync(path, 1, 1);
	expect((await loadCatalog(path)).versions('n8n-nodes-acme.lead')).toEqual([2]);
});

test.each([
	['does not exist', () => join(folder, 'absent')],
	['n8n is not installed', () => folder],
	['cannot be read as JSON', () => saved('cut.json', '{"format":')],
	['is not an exported catalog', () => saved('null.json', 'null')],
	['of format 2', () => saved('newer.json', { format: 'clearsight-catalog', formatVersion: 2 })],
	[
		'are damaged',
		() => saved('damaged.json', { format: 'clearsight-catalog', formatVersion: 1, nodes: [null] }),
	],
])('a bad path is explained: %s', async (message, path) => {
	await expect(loadCatalog(path())).rejects.toMatchObject({
		name: 'ClearsightError',
		message: expect.stringContaining(message),
	});
});

test('a formula for ports reaches nothing outside itself', () => {
	const outputs = (formula) =>
		portsOf({ typeVersion: 1, parameters: {} }, lead(1, { outputs: `={{ ${formula} }}` })).outputs;
	expect(outputs('[typeof process, typeof require]')).toEqual([
		{ type: 'undefined' },
		{ type: 'undefined' },
	]);
	expect(outputs('[$parameter.constructor.constructor("return 1")()]')).toBeUndefined();
});

describeHost("n8n's own node types", () => {
	test.each(['', 'node_modules', 'node_modules/n8n'])(
		'are found from the folder "%s"',
		async (part) => {
			const catalog = await loadCatalog(join(HOST, part));
			expect(catalog.n8nVersion).toMatch(/^2\.\d+\.\d+$/);
			expect(catalog.types()).toEqual(
				expect.arrayContaining(['n8n-nodes-base.slack', '@n8n/n8n-nodes-langchain.agent']),
			);
		},
	);

	test('have the ports that their parameters give them', async () => {
		const catalog = await loadCatalog(HOST);
		const ports = (type, typeVersion, parameters, rest = {}) =>
			portsOf({ typeVersion, parameters, ...rest }, catalog.description(type, typeVersion)!);
		expect(ports('n8n-nodes-base.merge', 3, { numberInputs: 4 }).inputs).toHaveLength(4);
		expect(
			ports('n8n-nodes-base.switch', 3, { mode: 'expression', numberOutputs: '={{ 4 }}' }).outputs,
		).toBeUndefined();
		expect(
			ports('n8n-nodes-base.if', 2, {}, { onError: 'continueErrorOutput' }).outputs,
		).toMatchObject([{}, {}, { category: 'error' }]);
		expect(
			ports('@n8n/n8n-nodes-langchain.vectorStoreInMemory', 1.3, { mode: 'retrieve-as-tool' }),
		).toMatchObject({
			inputs: [{ type: 'ai_embedding', required: true }],
			outputs: [{ type: 'ai_tool' }],
		});
	});
});
