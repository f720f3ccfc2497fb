import fc from 'fast-check';
import { node } from '../../../support/workflows';
import { edited, refusal, steps, to, unlinked } from './support';

const rename = (nodeName, name, more = {}) => ({
	type: 'updateNode',
	nodeName,
	updates: { name },
	...more,
});

function renamedIn(parameters, from, name) {
	const workflow = unlinked(node(from, 'noOp', 1), node('User', 'code', 2, parameters));
	return edited(workflow, rename(from, name)).nodes[1].parameters;
}

test('follows into connections and pinned data', () => {
	const { connections, pinData } = edited(
		{ ...steps('A', 'B', 'C'), pinData: { B: [1] } },
		rename('B', 'X'),
	);
	expect(connections).toEqual(steps('A', 'X', 'C').connections);
	expect(pinData).toEqual({ X: [1] });
});

test.each([
	[
		'url',
		`={{ $('Old').item.json.a + $("Old 2").first() }}`,
		`={{ $('It\\'s new').item.json.a + $("Old 2").first() }}`,
	],
	[
		'url',
		'={{ $node["Old"].json + $items("Old", 0) + $( `Old` ) }}',
		'={{ $node["It\'s new"].json + $items("It\'s new", 0) + $( `It\'s new` ) }}',
	],
	[
		'url',
		'={{ $node.Old.json + $node.Older.json }}',
		`={{ $node["It's new"].json + $node.Older.json }}`,
	],
	['jsCode', 'const Old = $("Old").all(); // Old', `const Old = $("It's new").all(); // Old`],
	['pythonCode', '_("Old").all() + my_("Old")', `_("It's new").all() + my_("Old")`],
	['query', 'SELECT {{ $("Old").item.json.id }}', `SELECT {{ $("It's new").item.json.id }}`],
	['text', 'Write $("Old") to read it', 'Write $("Old") to read it'],
])('follows into %s: %s', (field, before, after) => {
	expect(renamedIn({ deep: [{ [field]: before }] }, 'Old', "It's new")).toEqual({
		deep: [{ [field]: after }],
	});
});

test('whatever the new name, the code still reads it, and the reverse restores the code', () => {
	const names = fc
		.string({ unit: fc.constantFrom(...'a \'"`\\${}()&\né'), minLength: 1 })
		.filter((name) => name.trim() !== '');
	fc.assert(
		fc.property(names, fc.constantFrom("'", '"', '`'), (name, mark) => {
			const parameters = { jsCode: `$(${mark}Old${mark})` };
			const { jsCode } = renamedIn(parameters, 'Old', name);
			expect(new Function('$', `return ${jsCode}`)((read) => read)).toBe(name);
			expect(jsCode).not.toContain('}}');
			expect(renamedIn({ jsCode }, name, 'Old')).toEqual(parameters);
		}),
		{ seed: 7, numRuns: 300 },
	);
});

test('refuses a name that is taken', () => {
	expect(refusal(steps('A', 'B'), rename('A', 'B')).code).toBe('duplicate_name');
});

test('of two nodes with one name, the one that keeps it keeps the links', () => {
	const workflow = steps('A', 'B');
	workflow.nodes.push(node('B', 'noOp', 1));
	expect(refusal(workflow, rename('B', 'C')).code).toBe('ambiguous_node');
	const { nodes, connections } = edited(workflow, rename('B', 'C', { nodeIndex: 2 }));
	expect([nodes[2].name, connections]).toEqual(['C', { A: { main: [[to('B')]] } }]);
});
