import { createRequire } from 'node:module';

// The built library, as the workflow half loads its code from there.
const library = createRequire(__filename)('../..');

const { ClearsightError, ...functions } = library;
const rows = Array.from({ length: 30 }, (_, at) => ({ Item: 'abc'[at % 3], Amount: at * 7 }));

/** What a call threw, unless it was a ClearsightError. */
async function rawError(name, args) {
	try {
		await functions[name](...args);
		return [];
	} catch (error) {
		return error.name === ClearsightError.name ? [] : [`${name}: ${error.message}`];
	}
}

test('no wrong call of any export ends in a raw error', async () => {
	const table = await library.readTable(rows);
	const profile = library.profileTable(table);
	const dashboard = await library.buildDashboard(table);
	const catalog = library.createCatalog([]);
	const workflow = { name: 'Empty', nodes: [], connections: {} };
	const wrong = [
		undefined,
		null,
		7,
		'no/such/path',
		true,
		{},
		[],
		[null],
		rows,
		Promise.resolve(table),
		() => 1,
	];
	const fields =
		'plan profile table roles metrics filter now goal model signal title locale aggregations runLog recipe recipeColumns measures groupBy where sort limit filters from catalog fonts paper columns';
	const wrongOptions = fields
		.split(' ')
		.flatMap((field) => [null, 7, 'x', {}, [null], [{}]].map((value) => ({ [field]: value })));
	const starts = {
		readTable: [rows],
		profileTable: [table],
		planCharts: [profile],
		buildDashboard: [table],
		buildReport: [[{ name: 'Orders', table }]],
		buildDashboards: [table, { forEach: table.columns[0].name }],
		queryTable: [table, profile],
		viewDashboard: [dashboard],
		renderDashboard: [dashboard, 'json'],
		validateWorkflow: [workflow],
		fixWorkflow: [workflow],
		applyOperations: [workflow, []],
		searchNodes: [catalog, 'mail'],
		diffWorkflows: [workflow],
	};

	const raw = [];
	for (const name of Object.keys(functions)) {
		const start = starts[name] ?? [];
		for (const value of wrong) {
			for (let kept = 0; kept <= start.length; kept++) {
				raw.push(
					...(await rawError(name, [...start.slice(0, kept), value, ...start.slice(kept + 1)])),
				);
			}
			raw.push(...(await rawError(name, [value, { catalog }])));
		}
		for (const options of starts[name] ? wrongOptions : [])
			raw.push(...(await rawError(name, [...start, options])));
	}
	expect([...new Set(raw)]).toEqual([]);
}, 120_000);

test('the usual slips are named, or just work', async () => {
	const reading = library.readTable(rows);
	await expect(library.buildDashboard(reading)).rejects.toMatchObject({
		message: 'buildDashboard: table must be a table, and is a promise',
		advice: expect.stringContaining('await'),
	});
	expect(() => library.profileTable(rows)).toThrow(
		expect.objectContaining({ advice: expect.stringContaining('readTable(rows)') }),
	);
	expect(() => library.validateWorkflow({}, { catalog: './n8n' })).toThrow(
		expect.objectContaining({ advice: expect.stringContaining('loadCatalog') }),
	);

	const table = await reading;
	expect([table].map(library.profileTable)[0].row_count).toBe(30);
	expect((await library.buildDashboard(table, null)).meta.row_count).toBe(30);
	const dashboard = await library.buildDashboard(table, { plan: { title: 'Mine' }, locale: null });
	expect(dashboard.meta.title).toBe('Mine');
	expect(library.viewDashboard(dashboard, {}).row_count).toBe(30);
});
