import fc from 'fast-check';
import { CellPool } from '../../../../core/data/table/grid/cell-pool';
import { cells, column, read } from './support';

const series = (length, text) => Array.from({ length }, (_, index) => text(index));
const readTexts = (texts) =>
	read(`Label,Amount\n${texts.map((text) => `"${text.replaceAll('"', '""')}",1\n`).join('')}`);

test('texts that differ in any one byte, in length or in tag have codes of their own', () => {
	const texts = series(30, (length) => [
		'a'.repeat(length),
		...series(length, (at) => `${'a'.repeat(at)}b`.padEnd(length, 'a')),
	]).flat();
	const pool = new CellPool();
	const addAll = () => [0, 255].flatMap((tag) => texts.map((text) => pool.addText(text, tag)));
	const codes = series(texts.length * 2, (index) => index);

	expect(addAll()).toEqual(codes);
	expect(addAll()).toEqual(codes);
	expect(codes.map((code) => pool.text(code))).toEqual([...texts, ...texts]);
});

test('a column gives back its texts, with one label for each', async () => {
	const text = fc.string({
		unit: fc.constantFrom('x', 'y', 'é', '"'),
		minLength: 1,
		maxLength: 15,
	});
	const texts = fc.array(text, { minLength: 3, maxLength: 400, size: 'max' });
	await fc.assert(
		fc.asyncProperty(texts, async (written) => {
			const table = await readTexts(written);
			expect(cells(table, 'Label')).toEqual(written);
			expect(column(table, 'Label').labels.size).toBe(new Set(written).size);
		}),
		{ seed: 10, numRuns: 30 },
	);
});

test.each([
	['ascend', (index) => `K${index}`, 70_000],
	['ascend, and the last repeats', (index) => `K${Math.min(index, 69_998)}`, 69_999],
	['ascend, and then start again', (index) => `K${index % 67_000}`, 67_000],
	['are in no order', (index) => `K${(index * 7919) % 67_000}`, 67_000],
])('more ids than two bytes can number, which %s', async (_, id, distinct) => {
	const written = series(70_000, id);
	const table = await readTexts(written);
	expect(cells(table, 'Label').join()).toBe(written.join());
	expect(column(table, 'Label').labels.size).toBe(distinct);
});
