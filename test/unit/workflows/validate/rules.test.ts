import { loadCatalog } from '../../../../core/workflows/catalog';
import { fixWorkflow, RULES, validateWorkflow } from '../../../../core/workflows/validate';
import { describeHost, HOST } from '../../../support/shared';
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

	test.each(Object.entries(SOUND))('no rule objects to %s', (_, { workflow }) => {
		expect(validateWorkflow(workflow, { catalog })).toMatchObject({
			valid: true,
			errors: [],
			warnings: [],
		});
	});
});
