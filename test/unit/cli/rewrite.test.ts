import fc from 'fast-check';

import { rewriteJson } from '../../../cli/validate/rewrite';

const rewritten = (text, change) => {
	const value = JSON.parse(text);
	change(value);
	return rewriteJson(text, [{ path: [], value }]);
};

test('keeps the text of whatever did not change', () => {
	const text =
		'{ "b" : 1.0,\r\n"2": 12345678901234567890, "1": "\\u00e9\\/", "x": 1, "x": 2, "__proto__": [1e3], "a": 1 }';
	expect(rewritten(text, (value) => (value.a = 2))).toBe(text.replace('"a": 1', '"a": 2'));
});

test('writes what is new with the indent and line ends of the file', () => {
	const text = '{\r\n\t"node": {\r\n\t\t"old": 1.50\r\n\t}\r\n}\r\n';
	expect(rewritten(text, (value) => (value.node.added = [1]))).toBe(
		'{\r\n\t"node": {\r\n\t\t"old": 1.50,\r\n\t\t"added": [\r\n\t\t\t1\r\n\t\t]\r\n\t}\r\n}\r\n',
	);
	expect(rewritten('{"a":1}', (value) => (value.b = { c: 2 }))).toBe('{"a":1,"b":{"c":2}}');
});

test('keeps the other entries of a list from which one goes', () => {
	expect(rewritten('[1.0, 2.0, 3.0]', (list) => list.shift())).toBe('[2.0, 3.0]');
	expect(rewritten('{"a": [ 1 ]}', (value) => value.a.pop())).toBe('{"a": []}');
});

test('always gives the new value', () => {
	const json = fc.jsonValue({ maxDepth: 3, stringUnit: fc.constantFrom('a', 'b', '"', '\n') });
	fc.assert(
		fc.property(json, json, fc.constantFrom(0, 2, '\t'), (before, after, indent) => {
			const text = rewriteJson(JSON.stringify(before, null, indent), [{ path: [], value: after }]);
			expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(after)));
		}),
		{ seed: 6, numRuns: 1000 },
	);
});
