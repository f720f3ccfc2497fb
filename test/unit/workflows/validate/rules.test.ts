import { loadCatalog } from '../../../../core/workflows/catalog';
import { fixWorkflow, RULES, validateWorkflow } from '../../../../core/workflows/validate';
import { describeHost, HOST } from '../../../support/shared';
import { after, noOp } from './build';
import { CASES } from './cases';
import { SOUND } from './cases/sound';

let catalog;

function findingsOf(rule, workflow) {
	const report = validateWorkflow(workflow, { catalog, profile: 'strict' });
	return ['error', 'warning', 'suggestion'].flatMap((severity) =>
		report[`${severity}s`]
			.filter((finding) => finding.rule === rule)
			.map((finding) => ({ ...finding, severity })),
	);
}

test.each(RULES)('$id has valid and invalid examples, and one of its fix', ({ id, fixDocs }) => {
	expect(Object.keys(CASES[id].valid)).not.toEqual([]);
	expect(Object.keys(CASES[id].invalid)).not.toEqual([]);
	expect(Object.values(CASES[id].invalid).some(({ fix }) => fix)).toBe(fixDocs !== undefined);
});

test.each(RULES)('each sure fix of $id is run in real n8n, before and after', ({ id, fixDocs }) => {
	const sure = Object.values(CASES[id].invalid).filter(({ fix }) => fix && fix[0] !== 'low');
	expect(sure.filter(({ n8n, fixed }) => !n8n || !fixed).map(({ says }) => says)).toEqual([]);
	for (const level of ['high', 'medium']) {
		const promised = fixDocs?.match(new RegExp(`\\b${level}\\b`, 'g')) ?? [];
		const shown = sure.filter(({ fix }) => fix[0] === level);
		expect(shown.length).toBeGreaterThanOrEqual(promised.length);
		expect([level, shown.length > 0]).toEqual([level, promised.length > 0]);
	}
});

describeHost('rules', () => {
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});

	describe.each(Object.entries(CASES))('%s', (rule, { valid, invalid }) => {
		const usual = RULES.find(({ id }) => id === rule)?.severity;

		test.each(Object.entries(valid))('accepts %s', (_, workflow) => {
			expect(findingsOf(rule, workflow)).toEqual([]);
		});

		test.each(Object.entries(invalid))(
			'reports %s',
			(_, { workflow, says, node = 'It', severity = usual, fix }) => {
				const findings = findingsOf(rule, workflow);
				expect(findings).toMatchObject([
					{ node, severity, message: expect.stringContaining(says) },
				]);
				expect(findings[0].fix?.confidence).toBe(fix?.[0]);
				if (!fix) return;

				const fixed = fixWorkflow(workflow, { catalog, rules: [rule], confidence: 'low' }).workflow;
				const isOfWorkflow = ['nodes', 'connections', 'settings'].some((key) => key in fix[1]);
				expect(isOfWorkflow ? fixed : fixed.nodes.find(({ name }) => name === node)).toMatchObject(
					fix[1],
				);
				expect(findingsOf(rule, fixed)).toEqual([]);
			},
		);
	});

	test('the links of a renamed node are not dropped, and can be put back', () => {
		const sound = after(noOp('Get alert'), noOp('Notify'));
		const renamed = {
			...sound,
			connections: JSON.parse(
				JSON.stringify(sound.connections).replaceAll('Get alert', 'Read the warning'),
			),
		};
		const fixed = (confidence) =>
			fixWorkflow(renamed, { catalog, confidence, rules: ['missing-link-end'] }).workflow;
		expect(fixed('medium')).toEqual(renamed);
		expect(fixed('low')).toEqual(sound);
	});

	test.each(Object.entries(SOUND))('no rule objects to %s', (_, { workflow }) => {
		expect(validateWorkflow(workflow, { catalog })).toMatchObject({
			valid: true,
			errors: [],
			warnings: [],
		});
		expect(fixWorkflow(workflow, { catalog, confidence: 'medium' }).fixes).toEqual([]);
	});
});
