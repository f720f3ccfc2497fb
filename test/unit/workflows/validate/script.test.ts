import { parseScript } from '../../../../core/workflows/validate/model/script';

const code = (source) => parseScript('code', source, {} as never);
const expression = (source) => parseScript('expression', source, {} as never);

describe('the names that a script uses and does not declare', () => {
	test.each([
		['a.b[c](d, ...e)', 'a c d e'],
		['f({ key: a, [b]: 1, c, ...d, method(x) { return x + e; } })', 'f a b c d e'],
		['const { key: x = a, [b]: y, z, ...rest } = c; f(x, y, z, rest, key)', 'a b c f key'],
		['const [x, , [y = a], ...rest] = b; x + y + rest', 'a b'],
		['x = a; b.key = x; [y, c.key] = d; y; e++', 'a b c d e'],
		['for (x of a) x; for ({ y } of b) y; for (const z in c) z', 'a b c'],
		['early(a); function early(x, { y } = b, ...z) { return x + y + z + c; }', 'a b c'],
		['a((x) => x, function self() { self(b); })', 'a b'],
		['try { a } catch ({ x }) { x + b } finally { c }', 'a b c'],
		['try { a } catch { b }', 'a b'],
		[
			'class K extends A { #p = b; [c]() { super.m(this.#p, new.target); } static { K.n = d } }',
			'A b c d',
		],
		['outer: while (a) { if (b) continue outer; break outer; }', 'a b'],
		['switch (a) { case b: c; default: d }', 'a b c d'],
		['tag`text ${a}` + /b/.test(c) + 1n', 'tag a c'],
		['for await (const x of a) await b(x)', 'a b'],
		['/(?i:x)y/.test(a) || /(?<n>x)|(?<n>y)/.test(b)', 'a b'],
		['return a; b; function later() { c }', 'a c'],
	])('%s', (source, names) => {
		const { uses, syntaxError } = code(source);
		expect(syntaxError).toBeUndefined();
		expect(uses.map(({ name }) => name).join(' ')).toBe(names);
		for (const { name, start } of uses) expect(source.startsWith(name, start)).toBe(true);
	});
});

describe('syntax', () => {
	test.each([
		['const a = 1;\nconst b = ;', "Unexpected token ';'", 2],
		['await a();\nconst b = ;\nreturn b;', "Unexpected token ';'", 2],
		['if (a) {\n  b();', 'Unexpected end of input', 2],
		['if (a) {\n  await b();', 'Unexpected end of input', 2],
		['a();\n}\nreturn [];', "Unexpected token '}'", 2],
		['await a();\n}\nreturn [];', "Unexpected token '}'", 2],
		['await a();\n}\nif (b) {\nreturn [];', "Unexpected token '}'", 2],
		['a();\nb(() => await c());', 'missing ) after argument list', 2],
		['a.match(/(/)', 'Invalid regular expression: /(/: Unterminated group', 1],
		["import a from 'a';", 'Cannot use import statement outside a module', 1],
	])('%j is refused', (source, message, line) => {
		expect(code(source).syntaxError).toEqual({ message, line });
	});

	test.each([
		'if (false) f() = 1;',
		'return /(?i:a)b/.test(c);',
		'return /(?<year>\\d{4})-|-(?<year>\\d{4})/.exec(c);',
		'await a(); // a comment at the end',
		'const awaited = "await"; return 010;',
	])('%j compiles on the Node.js that n8n needs', (source) => {
		expect(code(source).syntaxError).toBeUndefined();
	});

	test.each([
		['return $json.a', 'A statement stands where a value is needed'],
		[' ', 'Nothing between the braces'],
		['$json.first name', "Unexpected identifier 'name'"],
	])('the expression %j is refused', (source, message) => {
		expect(expression(source)).toMatchObject({ syntaxError: { message }, uses: [] });
	});
});
