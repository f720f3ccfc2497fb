import { checkedExpectations, unmet } from '../../../../core/workflows/rehearse/expectations';

const items = [
	{ output: 0, json: { id: 1, tags: ['a'], ok: true, password: 'hunter2' } },
	{ output: 1, json: { id: 2, tags: [], ok: true } },
];
const played = new Map([
	['A', { items, calls: [] }],
	['Empty', { items: [], standIn: {}, calls: [{ url: '/x' }] }],
]);
const problems = (expectation) =>
	unmet(checkedExpectations(expectation, ['A', 'B', 'Empty'], true), played as never, [
		{ node: 'A', kind: 'output', output: 1 },
	]);

test.each([
	{
		node: 'A',
		count: 2,
		items: [{ id: 1 }, { id: 2, gone: null }],
		every: { ok: true },
		some: { id: 2 },
	},
	{ node: 'A', output: 0, count: 1, unchanged: true },
	{ node: 'B', ran: false, count: 0 },
	{ node: 'Empty', calls: [{ url: '/x' }] },
])('is met: %j', (expectation) => expect(problems(expectation)).toEqual([]));

test.each([
	[{ node: 'A', items: [{ id: 1 }] }, 'the number of items is 2, not 1'],
	[{ node: 'A', items: [{ id: '1' }, {}] }, 'items[0].id is 1, not "1"'],
	[{ node: 'A', every: { tags: ['a'] } }, 'items[1].tags is [], not ["a"]'],
	[{ node: 'A', every: { password: 'other' } }, 'items[0].password is "[redacted]"'],
	[{ node: 'A', ran: false }, 'it ran'],
	[{ node: 'A', calls: [] }, 'it really ran'],
	[{ node: 'B', every: { ok: true } }, 'it did not run'],
	[{ node: 'Empty', every: { ok: true } }, 'it gave no items'],
	[{ node: 'Empty', calls: [{ to: 1 }] }, 'calls[0].to is missing, not 1'],
	[{ unchanged: true }, 'differs from the record in "A"'],
])('is not met: %j', (expectation, words) => {
	expect(problems(expectation)).toEqual([expect.stringContaining(words)]);
});

test.each([
	[{ node: 'A' }, 'states nothing'],
	[{ node: 'A', item: [] }, 'has a field "item"'],
	[{ node: 'a', ran: false }, 'names no node of the workflow'],
	[{ count: 1 }, 'names no node'],
	[{ node: 'A', count: '1' }, 'needs a number'],
])('is refused: %j', (expectation, words) => expect(() => problems(expectation)).toThrow(words));
