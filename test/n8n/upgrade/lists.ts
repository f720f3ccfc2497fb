import { node } from '../../support/workflows';
import { giving, reading, tracing } from './harness';

const PEOPLE = giving([
	{
		id: 1,
		team: 'b',
		year: 2024,
		pay: 10,
		'a, b': [1],
		tags: ['x', 'y'],
		home: { city: 'Oslo' },
		kids: [{ n: 1 }, { n: 2 }],
	},
	{
		id: 2,
		team: 'a',
		year: 2021,
		pay: 30,
		'a, b': [2],
		tags: ['z'],
		home: { city: 'Rome' },
		kids: [],
	},
	{
		id: 3,
		team: 'b',
		year: 2021,
		pay: 20,
		'a, b': [3],
		tags: [],
		home: { city: 'Oslo' },
		kids: [{ n: 3 }],
	},
]);
const REPEATS = giving([
	{ id: 1, mail: 'b', home: { city: 'Oslo' } },
	{ id: 2, mail: 'a', home: { city: 'Rome' } },
	{ id: 3, mail: 'b', home: { city: 'Oslo' } },
	{ id: 1, home: { city: 'Oslo' }, mail: 'b' },
]);
const GAPS = giving([
	{ k: 'b', n: 1 },
	{ k: null, n: 2 },
	{ k: 'b', n: 3 },
	{ k: '', n: 4 },
	{ k: false, n: 5 },
	{ k: 7, n: 6 },
]);

const figures = (...pairs) => ({
	values: pairs.map(([aggregation, field]) => ({ aggregation, field })),
});
const EVERY_FIGURE = figures(
	['concatenate', 'home.city'],
	...['append', 'average', 'count', 'countUnique', 'max', 'min', 'sum'].map((each) => [
		each,
		'pay',
	]),
);

/** Lists of fields are given here as arrays, and written in the way of each version. */
const MODES = {
	'split objects': { fieldToSplitOut: 'kids' },
	'split with all fields': { fieldToSplitOut: 'tags', include: 'allOtherFields' },
	'split with some fields': {
		fieldToSplitOut: 'tags',
		include: 'selectedOtherFields',
		fieldsToInclude: ['id', 'home.city'],
	},
	'split into a field': { fieldToSplitOut: 'kids', options: { destinationFieldName: 'kid' } },
	'aggregate fields': {
		operation: 'aggregateItems',
		fieldsToAggregate: {
			fieldToAggregate: [
				{ fieldToAggregate: 'home.city' },
				{ fieldToAggregate: 'tags', renameField: true, outputFieldName: 'all' },
			],
		},
		options: { mergeLists: true },
	},
	'aggregate some of each item': {
		operation: 'aggregateItems',
		aggregate: 'aggregateAllItemData',
		include: 'specifiedFields',
		fieldsToInclude: ['id', 'pay'],
	},
	'aggregate all but some': {
		operation: 'aggregateItems',
		aggregate: 'aggregateAllItemData',
		destinationFieldName: 'rows',
		include: 'allFieldsExcept',
		fieldsToExclude: ['kids'],
	},
	limit: { operation: 'limit', maxItems: 2, keep: 'lastItems' },
	sort: {
		operation: 'sort',
		sortFieldsUi: { sortField: [{ fieldName: 'team' }, { fieldName: 'pay', order: 'descending' }] },
	},
	summarize: { operation: 'summarize', fieldsToSummarize: EVERY_FIGURE },
	'summarize by groups': {
		operation: 'summarize',
		fieldsToSummarize: figures(['sum', 'pay']),
		fieldsToSplitBy: 'year, home.city',
	},
	'summarize into one item': {
		operation: 'summarize',
		fieldsToSummarize: figures(['count', 'home.city']),
		fieldsToSplitBy: 'team',
		options: { outputFormat: 'singleItem' },
	},
};
const DUPLICATES = {
	'all fields': {},
	'all but some': { compare: 'allFieldsExcept', fieldsToExclude: ['id'] },
	'some fields': {
		compare: 'selectedFields',
		fieldsToCompare: ['home.city', 'mail'],
		options: { removeOtherFields: true },
	},
};

function itemLists(version, given, name = 'Old') {
	const entries = Object.entries(given).map(([key, value]) => {
		if (value === 'aggregateItems' && version >= 3) return [key, 'concatenateItems'];
		if (!Array.isArray(value)) return [key, value];
		return [
			key,
			version >= 3 ? value.join(', ') : { fields: value.map((fieldName) => ({ fieldName })) },
		];
	});
	return node(name, 'itemLists', version, Object.fromEntries(entries));
}

const PAGES = [
	{
		id: 1,
		page: {
			html: '<h1> Hello  <b>you</b>\n</h1><a href="/a">A</a><a href="/b"></a><input value="v">',
		},
	},
	{ id: 2, page: { html: '<p>Nothing that is asked for</p>' } },
];

const VERSIONS = [1, 2, 2.2, 3, 3.1];

export function listTests({ same, sameInBranches }) {
	const sameInEachVersion = (input, parameters) =>
		sameInBranches(
			[input],
			VERSIONS.map((version) => itemLists(version, parameters, `v${version}`)),
		);

	// The old node looks for "return" from where it last found one, in whichever run that was.
	test.each([1, 2, 3])('sort by code, in version %d', (version) => {
		const code = `${' '.repeat(10 * version)}return b.json.pay - a.json.pay;`;
		return same(PEOPLE, itemLists(version, { operation: 'sort', type: 'code', code }));
	});

	test.each(Object.entries(MODES))('%s', (_, mode) => sameInEachVersion(PEOPLE, mode));
	test.each(Object.entries(DUPLICATES))('duplicates by %s', (_, mode) =>
		sameInEachVersion(REPEATS, { operation: 'removeDuplicates', ...mode }),
	);
	test.each(['separateItems', 'singleItem'])(
		'summarize without empty groups, as %s',
		(outputFormat) =>
			sameInEachVersion(GAPS, {
				operation: 'summarize',
				fieldsToSummarize: figures(['sum', 'n']),
				fieldsToSplitBy: 'k',
				options: { skipEmptySplitFields: true, outputFormat },
			}),
	);

	test('duplicates among nulls and mixed types', async () => {
		const mode = {
			operation: 'removeDuplicates',
			compare: 'selectedFields',
			fieldsToCompare: ['k'],
		};
		expect((await same(GAPS, itemLists(3.1, mode))).map(({ n }) => n)).toEqual([1, 2, 4, 5, 6]);
	});
	test('a field with a comma in its name', () =>
		same(PEOPLE, itemLists(1, { fieldToSplitOut: 'a, b' }), tracing()));
	test('a random order keeps every item', () =>
		same(
			PEOPLE,
			itemLists(3, { operation: 'sort', type: 'random' }),
			itemLists(3, MODES.sort, 'Sorted'),
		));

	test("expressions that read a node's items still get those of the old node", async () => {
		const read = reading({
			a: '={{ Object.keys($node["Old"].json)[0] }}',
			b: "={{ $('Old').first().json.year }}",
			c: '={{ $node.Old.parameter.fieldsToSplitBy }}',
		});
		const [first] = await same(PEOPLE, itemLists(3, MODES['summarize by groups']), read);
		expect(first).toMatchObject({ a: 'year', b: '2021', c: 'year, home.city' });
	});

	test.each([{}, { trimValues: false }])('HTML Extract with %j', (options) => {
		const values = [
			{ key: 'title', cssSelector: 'h1' },
			{ key: 'inner', cssSelector: 'h1', returnValue: 'html' },
			{ key: 'texts', cssSelector: 'a', returnArray: true },
			{
				key: 'links',
				cssSelector: 'a',
				returnValue: 'attribute',
				attribute: 'href',
				returnArray: true,
			},
			{ key: 'field', cssSelector: 'input', returnValue: 'value' },
		];
		const parameters = { dataPropertyName: 'page.html', extractionValues: { values }, options };
		return same(giving(PAGES), node('Old', 'htmlExtract', 1, parameters), tracing());
	});
	test('HTML Extract from a file', () =>
		same(
			giving(PAGES),
			node('File', 'convertToFile', 1.1, { operation: 'toText', sourceProperty: 'page.html' }),
			node('Old', 'htmlExtract', 1, {
				sourceData: 'binary',
				extractionValues: { values: [{ key: 'body', cssSelector: 'body', returnValue: 'html' }] },
			}),
		));
}
