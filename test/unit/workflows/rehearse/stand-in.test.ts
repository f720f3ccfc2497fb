import { recordedPart } from '../../../../core/workflows/rehearse/record';
import { CALL_FIELD, giveOutput, NEEDS_OUTPUT } from '../../../../core/workflows/rehearse/stand-in';
import { suppliedPart } from '../../../../core/workflows/rehearse/supplied';

const [ADA, BO, CY] = ['Ada', 'Bo', 'Cy'].map((name, id) => ({ id, name, total: 10 * id }));

/** Each run is its input, and its output as [json, the input's index]. */
const recorded = (...runs) =>
	recordedPart({
		inputs: runs.map(([input]) => [input.map((json) => ({ json }))]),
		runs: runs.map(([, output]) => ({
			data: {
				main: [output.map(([json, item, binary]) => ({ json, pairedItem: { item }, binary }))],
			},
		})),
	} as never);

function play(part, ...runs) {
	const memory = {};
	return runs.map((input, run) => {
		const called = input.map((json) => ({ json: { ...json, [CALL_FIELD]: [] } }));
		return giveOutput(part, called, run, memory).map(({ json, pairedItem }) => [
			json,
			pairedItem['item'],
		]);
	});
}

const lookUp = recorded([
	[ADA, BO, CY],
	[
		[{ a: 1 }, 0],
		[{ a: 2 }, 0],
		[{ c: 1 }, 2],
	],
]);

test('an item gets what it got in the record, wherever it now stands and though a value changed', () => {
	expect(play(lookUp, [{ ...CY, total: 99 }, BO], [ADA])).toEqual([
		[[{ c: 1 }, 0]],
		[
			[{ a: 1 }, 0],
			[{ a: 2 }, 0],
		],
	]);
});

test('one more item than the record had needs an output, unless nothing reads it', () => {
	const more = [{ id: 9 }, ADA, BO, CY];
	expect(() => play(lookUp, more)).toThrow(`${NEEDS_OUTPUT} 0`);
	expect(play({ ...lookUp, isUnread: true }, more)[0]).toHaveLength(3);
});

test('a poll gets its recorded answers in turn, and no more', () => {
	const poll = recorded([[ADA], [[{ done: false }, 0]]], [[ADA], [[{ done: true }, 0]]]);
	expect(play(poll, [ADA], [ADA]).flat()).toEqual([
		[{ done: false }, 0],
		[{ done: true }, 0],
	]);
	expect(() => play(poll, [ADA], [ADA], [ADA])).toThrow(NEEDS_OUTPUT);
});

test('a node that worked once for all its items does so again, though the first is gone', () => {
	expect(play(recorded([[ADA, BO], [[{ rows: 5 }, 0]]]), [BO])).toEqual([[[{ rows: 5 }, 0]]]);
});

test('supplied items are given on each run, for each item, or run by run', () => {
	const given = (output) =>
		play(suppliedPart(output, 'A'), [ADA, BO], [CY]).map((run) => run.map(([{ n }]) => n));
	expect(given([{ n: 1 }, { json: { n: 2 } }])).toEqual([
		[1, 2],
		[1, 2],
	]);
	expect(given({ each: { n: 1 } })).toEqual([[1, 1], [1]]);
	expect(given({ runs: [[], [{ n: 3 }]] })).toEqual([[], [3]]);
	expect(() => given(['text'])).toThrow('"A" holds "text", which is not an item');
});

test('no file is pointed at that was supplied, or that n8n would move into the copy', () => {
	const file = (execution) => ({
		id: `filesystem-v2:workflows/w/executions/${execution}/binary_data/f`,
	});
	const binary = { kept: file(7), moved: file('temp') };
	expect(recorded([[ADA], [[{}, 0, binary]]]).byItem[0].output[0].binary).toEqual({
		kept: file(7),
		moved: { data: '' },
	});
	expect(JSON.stringify(suppliedPart([{ json: {}, binary }], 'A'))).not.toContain('filesystem');
});
