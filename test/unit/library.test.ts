import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

const cwd = resolve(__dirname, '../..');
const printed = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim();

test('the public names can be imported by name from an ES module', () => {
	const names =
		'readTable, profileTable, planCharts, buildDashboard, renderDashboard, loadCatalog, validateWorkflow, fixWorkflow, applyOperations';
	const program = `import { ${names} } from './index.js'; console.log([${names}].map((f) => typeof f).join())`;
	expect(printed('--input-type=module', '-e', program).split(',')).toEqual(
		Array(9).fill('function'),
	);
});

test("a page is built without n8n's packages, the canvas or the workbook reader", () => {
	const program = `
		const { readTable, buildDashboard, renderDashboard } = require('.');
		readTable(Buffer.from('Item,Amount\\na,1\\nb,2\\n')).then(buildDashboard)
			.then((dashboard) => renderDashboard(dashboard, 'html'))
			.then(() => console.log(Object.keys(require.cache).join('\\n')))`;
	const loaded = printed('-e', program);
	expect(loaded).toContain('render/html');
	expect(loaded).not.toMatch(/node_modules\/(n8n-|@n8n|@langchain|zod|xlsx|@napi-rs)/);
});

test('the node files, which n8n loads at start, load no library but n8n-workflow', () => {
	const program = `
		require('n8n-workflow');
		const before = new Set(Object.keys(require.cache));
		const { nodes, credentials } = require('./package.json').n8n;
		for (const file of [...nodes, ...credentials]) require('./' + file);
		console.log(Object.keys(require.cache).filter((file) => !before.has(file)).join('\\n'))`;
	const loaded = printed('-e', program).split('\n');
	expect(loaded.filter((file) => file.endsWith('.node.js'))).toHaveLength(6);
	expect(loaded.filter((file) => /node_modules\/(?!fastest-levenshtein)/.test(file))).toEqual([]);
});
