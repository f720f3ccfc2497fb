import { translatorFor } from '../../../core/data/language';
import { Choice } from '../../../viewer/choice';

const values = (...keys) => keys.map((key) => ({ key, label: key.toUpperCase() }));
const explore = {
	dates: {
		periods: [
			{ from: '2025-01-01', to: '2025-01-31', label: 'Jan' },
			{ from: '2025-02-01', to: '2025-02-28', label: 'Feb' },
			{ from: '2025-03-01', to: '2025-03-31', label: 'Mar' },
		],
	},
	filters: [
		{ column: 'team', label: 'Team', values: values('a', 'b', 'c', 'other') },
		{ column: 'site', label: 'Site', values: values('x', 'y') },
	],
};

describe("a reader's choice", () => {
	test('names no dates while the range is whole, so that rows with no date still count', () => {
		const choice = new Choice(explore);
		choice.toggle({ filter: 1, value: 1 });
		expect(choice.selection()).toEqual({ filters: [{ column: 'site', keys: ['y'] }] });
	});

	test('never has a range that ends before it starts', () => {
		const choice = new Choice(explore);
		choice.moveEnd('to', 0);
		choice.moveEnd('from', 1);
		expect(choice.selection()).toMatchObject({ from: '2025-02-01', to: '2025-02-28' });
		expect(choice.chips(translatorFor())).toEqual([{ id: 'dates', text: 'Feb' }]);
	});

	test('removes one chip and keeps the rest', () => {
		const choice = new Choice(explore);
		choice.moveEnd('from', 1);
		for (const value of [2, 0, 1]) choice.toggle({ filter: 0, value });
		choice.remove('dates');
		expect(choice.chips(translatorFor())).toEqual([{ id: '0', text: 'Team: A, B and 1 more' }]);
	});

	test('takes a cell for its column and row, and the long tail for nothing', () => {
		const chart = {
			spec: { x: { column: 'team' }, split: { column: 'site' } },
			categories: [...values('c'), { key: 'other', label: 'Other', other: true }],
			series: [{ label: 'Y' }],
		};
		const choice = new Choice(explore);
		expect(choice.picksAt(chart, 0, 0)).toEqual([
			{ filter: 0, value: 2 },
			{ filter: 1, value: 1 },
		]);
		expect(choice.picksAt(chart, 1, 0)).toEqual([]);
	});
});
