import fc from 'fast-check';

import { loadCatalog } from '../../../../core/workflows/catalog';
import { fixWorkflow, validateNode, validateWorkflow } from '../../../../core/workflows/validate';
import { describeHost, HOST } from '../../../support/shared';
import {
	after,
	chain,
	code,
	expression,
	link,
	manualTrigger,
	noOp,
	one,
	setFields,
	wire,
} from './build';
import { CASES } from './cases';

const ODD = [
	null,
	'',
	'=',
	'={{',
	0,
	-1,
	1e9,
	true,
	[],
	[null],
	[[]],
	{},
	{ toString: 1 },
	'constructor',
	'__proto__',
	JSON.parse('{"__proto__":{"a":1}}'),
];
const anyValue = fc.oneof(fc.constantFrom(...ODD), fc.jsonValue({ maxDepth: 2 }));
// One of that rule's examples nests too deeply to be copied.
const { 'pinned-secret': _, ...copyable } = CASES;
const examples = Object.values(copyable).flatMap(({ valid, invalid }) => [
	...Object.values(valid),
	...Object.values(invalid).map(({ workflow }) => workflow),
]);

/** Every object and key within a value. */
function placesIn(value) {
	if (typeof value !== 'object' || value === null) return [];
	return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

describeHost('bad input', () => {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const check = (workflow) => validateWorkflow(workflow, { catalog, profile: 'strict' });

	test('any JSON value gives a report', () => {
		const isRejected = (value) =>
			!check(value).valid &&
			!validateNode(value, { catalog }).valid &&
			fixWorkflow(value, { catalog }).fixes.length === 0;
		fc.assert(fc.property(anyValue, isRejected), { seed: 6, numRuns: 200 });
	});

	test('so does a workflow with any value in any place, and fixing it settles', () => {
		const damaged = fc
			.tuple(fc.constantFrom(...examples), fc.nat(), anyValue)
			.map(([example, place, value]) => {
				const workflow = JSON.parse(JSON.stringify(example));
				const [holder, key] = placesIn(workflow).at(-1 - (place % placesIn(workflow).length)) ?? [
					{},
					'a',
				];
				holder[key] = value;
				return workflow;
			});
		const survives = (workflow) => {
			const report = check(workflow);
			expect(report.valid).toBe(report.errors.length === 0);
			expect(fixWorkflow(fixWorkflow(workflow, { catalog }).workflow, { catalog }).fixes).toEqual(
				[],
			);
		};
		fc.assert(fc.property(damaged, survives), { seed: 6, numRuns: 400 });
	});

	test('a node can be named __proto__', () => {
		const workflow = JSON.parse(
			JSON.stringify(
				after(noOp('Odd'), setFields('It', { a: "={{ $('Odd').item.json.name }}" })),
			).replaceAll('Odd', '__proto__'),
		);
		expect(check(workflow)).toMatchObject({
			errors: [],
			warnings: [],
			summary: { validConnections: 3 },
		});
	});

	test('beyond a limit, the report names it', () => {
		const deep = JSON.parse(`${'['.repeat(20_000)}${']'.repeat(20_000)}`);
		expect(check(one('noOp', 1, { deep })).errors).toMatchObject([
			{ message: expect.stringContaining('more than 100 levels') },
		]);
		const nodes = Array.from({ length: 10_001 }, () => noOp('It'));
		expect(check({ nodes }).errors).toMatchObject([
			{ message: expect.stringContaining('more than 10,000 nodes') },
		]);
	});

	test('a script too deep to parse is no error', () => {
		const nested = `${'('.repeat(50_000)}1${')'.repeat(50_000)}`;
		expect(check(expression(`={{ ${nested} }}`)).valid).toBe(true);
		expect(check(code(`return [{ a: ${nested} }];`)).valid).toBe(true);
	});

	test('an absurd number of inputs is not built', () => {
		expect(check(one('merge', 3.2, { numberInputs: 4e9 })).summary.validConnections).toBe(2);
	});

	test('a chain of 5,000 nodes is followed to its end', () => {
		const steps = Array.from({ length: 4998 }, (_, index) =>
			setFields(`Step ${index}`, { a: `={{ $('Step ${index >> 1}').item.json.a }}` }),
		);
		const workflow = wire(
			chain(manualTrigger(), ...steps),
			{ 'Step 4997': [[link('End')]] },
			noOp('End'),
		);
		expect(check(workflow).errors).toMatchObject([{ rule: 'node-not-run', node: 'Step 0' }]);
	});
});
