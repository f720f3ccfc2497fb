import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtPath } from '../../../../core/common/assets';
import type { Workflow } from '../../../../core/workflows/catalog/workflow';
import { diffMarkdown, diffWorkflows } from '../../../../core/workflows/diff';
import { chain, node } from '../../../support/workflows';

const KEY = `sk-ant-${'a1B2c3D4'.repeat(4)}`;
const CODE = ['const a = 1;', 'const b = 2;', 'const c = 3;', 'const d = 4;', 'return [];'];
const headers = (...pairs) => ({ parameters: pairs.map(([name, value]) => ({ name, value })) });

const base = (ids = true) =>
	chain(
		...[
			node('Fetch', 'httpRequest', 4.2, {
				url: 'https://example.com',
				headerParameters: headers(
					['Accept', 'text/csv'],
					['Authorization', 'Bearer first-9f8e7d6c'],
				),
			}),
			node('Shape', 'code', 2, { jsCode: CODE.join('\n') }),
			node('Post', 'slack', 2.3, { text: "={{ $('Fetch').item.json.total }}" }),
		].map((each, index) => (ids ? { ...each, id: `n${index}` } : each)),
	) as Workflow;
const edited = (change, ids = true) => {
	const after = base(ids);
	change(after, ...after.nodes);
	return after;
};
const changesOf = (change, ids = true) => diffWorkflows(base(ids), edited(change, ids)).changes;
const renamed = (workflow, from, to) => JSON.parse(JSON.stringify(workflow).replaceAll(from, to));

test("positions, order, IDs and the editor's bookkeeping are no difference", () => {
	const changes = changesOf((workflow, fetch, shape) => {
		workflow.nodes.reverse();
		Object.assign(fetch, { position: [9, 9], id: 'other', disabled: false });
		shape.parameters.options = {};
		Object.assign(workflow, { versionId: 'v2', pinData: {}, settings: {}, tags: [] });
	});
	expect(changes).toEqual([]);
});

test.each([true, false])('a rename is one change, with IDs (%s) or without', (ids) => {
	expect(diffWorkflows(base(ids), renamed(base(ids), 'Fetch', 'Load')).changes).toEqual([
		{ kind: 'nodeRenamed', node: 'Load', from: 'Fetch' },
	]);
});

test('a node without an ID that is renamed and edited is known by its links', () => {
	const after = renamed(base(false), 'Post', 'Tell');
	after.nodes[2].parameters.text = 'Hi';
	const kinds = diffWorkflows(base(false), after).changes.map(({ kind }) => kind);
	expect(kinds).toEqual(['nodeRenamed', 'parameterChanged']);
});

test('two nodes that swap names are two renames', () => {
	const after = renamed(renamed(renamed(base(), 'Fetch', '#'), 'Shape', 'Fetch'), '#', 'Shape');
	expect(diffWorkflows(base(), after).changes).toEqual([
		{ kind: 'nodeRenamed', node: 'Shape', from: 'Fetch' },
		{ kind: 'nodeRenamed', node: 'Fetch', from: 'Shape' },
	]);
});

test('a replaced node is removed, added and rewired', () => {
	const changes = changesOf((workflow) => {
		workflow.nodes[2] = node('Mail', 'gmail', 2, { subject: 'Hi' }, { id: 'n9' });
		workflow.connections.Shape.main[0][0].node = 'Mail';
	});
	expect(changes).toEqual([
		{ kind: 'nodeRemoved', node: 'Post', type: 'n8n-nodes-base.slack' },
		{
			kind: 'nodeAdded',
			node: 'Mail',
			type: 'n8n-nodes-base.gmail',
			parameters: { subject: 'Hi' },
		},
		{
			kind: 'rewired',
			node: 'Shape',
			connection: 'main',
			output: 0,
			added: [{ node: 'Mail', input: 0 }],
			removed: [{ node: 'Post', input: 0 }],
		},
	]);
});

test('an entry put before the others of a list is one change', () => {
	const value = { name: 'X-Id', value: '7' };
	const changes = changesOf((_, fetch) =>
		fetch.parameters.headerParameters.parameters.unshift(value),
	);
	expect(changes).toEqual([
		{
			kind: 'parameterChanged',
			node: 'Fetch',
			path: 'headerParameters.parameters[0]',
			after: value,
		},
	]);
});

test('settings of the workflow and of a node are told, and pinned data only by its size', () => {
	const changes = changesOf((workflow, fetch) => {
		workflow.settings = { timezone: 'Europe/Oslo' };
		workflow.pinData = { Fetch: [{ json: { name: 'Ada' } }] };
		fetch.disabled = true;
	});
	expect(changes).toEqual([
		{ kind: 'workflowChanged', path: 'settings.timezone', after: 'Europe/Oslo' },
		{ kind: 'nodeChanged', node: 'Fetch', path: 'disabled', after: true },
		{ kind: 'nodeChanged', node: 'Fetch', path: 'pinnedItems', before: 0, after: 1 },
	]);
});

test('a changed secret is told, and no secret is shown', () => {
	const changes = changesOf((workflow, fetch, shape) => {
		fetch.parameters.headerParameters.parameters[1].value = 'Bearer second-1a2b3c4d';
		shape.parameters.jsCode += `\n// ${KEY}`;
		workflow.nodes.push(node('New', 'httpRequest', 4.2, { url: `https://a.test/?token=${KEY}` }));
	});
	expect(changes[0]).toMatchObject({ path: 'headerParameters.parameters[1].value', secret: true });
	expect(changes).toHaveLength(3);
	expect(JSON.stringify(changes) + diffMarkdown({ changes })).not.toMatch(/first-|second-|a1B2/);
});

test("Markdown has a line diff for code, and users' text cannot break out of it", () => {
	const changes = changesOf((workflow, fetch, shape) => {
		fetch.parameters.url = '<img src=x> `@all`';
		shape.parameters.jsCode = shape.parameters.jsCode.replace('const d = 4;', '```');
		workflow.connections.Shape.main = [[]];
	});
	expect(diffMarkdown({ changes }).split('\n')).toEqual([
		'Nodes: 2 changed, 1 rewired.',
		'',
		'### `Fetch`',
		'',
		'- `url`: `"https://example.com"` → ``"<img src=x> `@all`"``',
		'',
		'### `Shape`',
		'',
		'- `jsCode`:',
		'  ````diff',
		'  @@ -2,4 +2,4 @@',
		'   const b = 2;',
		'   const c = 3;',
		'  -const d = 4;',
		'  +```',
		'   return [];',
		'  ````',
		'- Output 1 no longer goes to `Post`',
		'',
	]);
});

test('a broken workflow is compared as far as it goes, and what is none is refused', () => {
	const broken = {
		nodes: [null, { name: 'A' }],
		connections: { A: { main: [7, [null]] }, B: 1 },
	};
	expect(diffWorkflows(broken as never, broken as never).changes).toEqual([]);
	expect(() => diffWorkflows(base(), {} as never)).toThrow(
		'The second of the two is not a workflow',
	);
});

test('clearsight diff prints Markdown or JSON, and can tell a difference by its exit code', () => {
	const cwd = mkdtempSync(join(tmpdir(), 'clearsight-diff-'));
	writeFileSync(join(cwd, 'a.json'), JSON.stringify(base()));
	writeFileSync(join(cwd, 'two.json'), JSON.stringify([base(), base()]));
	const input = JSON.stringify(renamed(base(), 'Post', 'Tell'));
	const run = (words) =>
		spawnSync(process.execPath, [builtPath('cli/main.js'), 'diff', ...words.split(' ')], {
			cwd,
			input,
			encoding: 'utf8',
		});
	try {
		expect(run('a.json a.json --exit-code')).toMatchObject({ status: 0, stdout: 'No changes.\n' });
		const { status, stdout } = run('a.json - --format json --exit-code');
		expect([status, JSON.parse(stdout).changes]).toEqual([
			1,
			[{ kind: 'nodeRenamed', node: 'Tell', from: 'Post' }],
		]);
		const refused = run('a.json two.json');
		expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('2 workflows')]);
	} finally {
		rmSync(cwd, { recursive: true });
	}
});
