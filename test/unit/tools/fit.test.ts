import fc from 'fast-check';
import { fit, Page } from '../../../core/tools/fit';

const bytes = (answer) => Buffer.byteLength(JSON.stringify(answer));

test('an answer that fits is left alone', () => {
	expect(fit({ a: [1, 2], rows: new Page([1, 2, 3], 1) }, 1024)).toEqual({
		a: [1, 2],
		rows: [2, 3],
	});
});

test('a long text is read whole, a stretch at a time', () => {
	const code = 'const größe = "日本語";\n'.repeat(400);
	let read = '';
	for (let answer; !answer || answer.next; read += answer.value) {
		answer = fit({ value: new Page(code, read.length) }, 2048);
		expect(bytes(answer)).toBeLessThanOrEqual(2048);
	}
	expect(read).toBe(code);
});

test('a cut says how to get the rest, and spares a link', () => {
	const url = `https://n8n.example.com/${'x'.repeat(400)}`;
	const answer = fit({ url, findings: Array(500).fill('A finding.') }, 2048, 'Validate it.');
	expect(answer).toMatchObject({ url, cut: expect.stringContaining('Validate it.') });
	expect(answer.findings.at(-1)).toBe(`… ${501 - answer.findings.length} more`);
});

test('any answer is held to its size', () => {
	const large = fc.jsonValue({ stringUnit: 'grapheme', maxDepth: 3 });
	const lists = fc.array(large, { size: 'medium' });
	fc.assert(
		fc.property(lists, lists, (other, rows) => {
			expect(bytes(fit({ other, rows: new Page(rows) }, 1024))).toBeLessThanOrEqual(1024);
		}),
		{ seed: 9, numRuns: 60 },
	);
});
