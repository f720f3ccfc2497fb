import { loadCatalog } from '../../../../core/workflows/catalog';
import { fixWorkflow, validateNode, validateWorkflow } from '../../../../core/workflows/validate';
import { describeHost, HOST } from '../../../support/shared';
import { after, expression, link, node, noOp, request, setFields, wire } from './build';

describeHost('validating', () => {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});

	const faulty = (rest = {}) => ({
		...wire(
			after(
				node(
					'Fetch',
					'httpRequest',
					4.2,
					{ url: '', method: 'FETCH', sendHeders: true },
					{ continueOnFail: true, ...rest },
				),
				setFields('Shape', { id: '={{ $jsno.id }} {{ $env.HOST }}' }),
			),
			{ Shape: [[link('Removed step')]] },
			node('Note', 'stickyNote', 1),
			noOp('Spare', { disabled: true }),
		),
		settings: { executionOrder: 'v1' },
	});
	const rulesOf = (options, workflow = faulty()) => {
		const { errors, warnings, suggestions } = validateWorkflow(workflow, { catalog, ...options });
		return [...errors, ...warnings, ...suggestions].map(({ rule }) => rule).sort();
	};
	const RUNTIME = [
		'missing-link-end',
		'required-parameter',
		'unknown-option',
		'unknown-parameter',
		'unknown-variable',
	];
	const without = (...rules) => RUNTIME.filter((rule) => !rules.includes(rule));

	test('each profile has its findings', () => {
		expect(rulesOf({ profile: 'minimal' })).toEqual(['missing-link-end', 'required-parameter']);
		expect(rulesOf({})).toEqual(RUNTIME);
		const deprecations = ['continue-on-fail', 'outdated-version'];
		expect(rulesOf({ profile: 'ai-friendly' })).toEqual([...RUNTIME, ...deprecations].sort());
		expect(rulesOf({ profile: 'strict' })).toEqual(
			expect.arrayContaining([...RUNTIME, ...deprecations, 'restricted-access']),
		);
	});

	test('ai-friendly gives each finding its allowed values or an example', () => {
		const { errors, warnings, suggestions } = validateWorkflow(faulty(), {
			catalog,
			profile: 'ai-friendly',
		});
		expect(
			[...errors, ...warnings, ...suggestions].filter(
				({ allowed, example }) => !allowed && !example,
			),
		).toEqual([]);
		expect(errors.find(({ rule }) => rule === 'unknown-option')).toMatchObject({
			type: 'invalid_value',
			node: 'Fetch',
			property: 'parameters.method',
			allowed: expect.arrayContaining(['GET', 'POST']),
		});
	});

	test('each switch turns its rules off', () => {
		expect(rulesOf({ validateNodes: false })).toEqual(['missing-link-end', 'unknown-variable']);
		expect(rulesOf({ validateConnections: false })).toEqual(without('missing-link-end'));
		expect(rulesOf({ validateExpressions: false })).toEqual(without('unknown-variable'));
	});

	test("a rule is turned off overall, or in a node's notes", () => {
		expect(rulesOf({ disabledRules: ['unknown-option'] })).toEqual(without('unknown-option'));
		const noted = (notes) => rulesOf({}, faulty({ notes }));
		expect(
			noted(
				'Ask Ada.\nclearsight-disable unknown-option, unknown-variable -- not required-parameter',
			),
		).toEqual(without('unknown-option'));
		expect(noted('clearsight-disable')).toEqual(['missing-link-end', 'unknown-variable']);
	});

	test('the summary counts', () => {
		expect(validateWorkflow(faulty(), { catalog })).toMatchObject({
			valid: false,
			summary: {
				totalNodes: 5,
				enabledNodes: 4,
				triggerNodes: 1,
				validConnections: 3,
				invalidConnections: 1,
				expressionsValidated: 2,
				errorCount: 4,
				warningCount: 1,
			},
		});
	});

	test.each([
		[{ profile: 'strikt' }, 'Did you mean "strict"?'],
		[{ disabledRules: ['unknown-opton'] }, 'Did you mean "unknown-option"?'],
		[{ catalog: undefined }, 'loadCatalog'],
	])('the option %j is refused with advice', (options, advice) => {
		expect(() => rulesOf(options)).toThrow(
			expect.objectContaining({ advice: expect.stringContaining(advice) }),
		);
	});

	test('a message does not repeat a secret', () => {
		const key = `ghp_${'a1B2'.repeat(9)}`;
		const [{ message }] = validateWorkflow(expression(`={{ ('${key}' }}`), { catalog }).errors;
		expect(message).not.toContain(key);
	});

	test('neither code nor an expression is run', () => {
		const mark = 'globalThis.wasRun = true';
		const workflow = after(
			node('Code', 'code', 2, { jsCode: `${mark}; return [];` }),
			node('Route', 'switch', 3, { mode: 'expression', numberOutputs: `={{ ${mark} }}` }),
		);
		expect(validateWorkflow(workflow, { catalog }).valid).toBe(true);
		expect(globalThis).not.toHaveProperty('wasRun');
	});

	test('one node is checked without the rules about its surroundings', () => {
		const agent = {
			type: '@n8n/n8n-nodes-langchain.agent',
			parameters: { promptType: 'define', text: "={{ $('Other').item.json.a }}" },
		};
		expect(validateNode(agent, { catalog })).toMatchObject({ valid: true, warnings: [] });
		expect(validateNode({ type: 'n8n-nodes-base.httpRequest' }, { catalog }).errors).toMatchObject([
			{ rule: 'required-parameter', property: 'parameters.url' },
		]);
		expect(validateNode('slack', { catalog }).errors).toMatchObject([
			{ rule: 'malformed-workflow' },
		]);
	});

	describe('fixing', () => {
		const applied = (workflow, options = {}) =>
			fixWorkflow(workflow, { catalog, ...options })
				.fixes.map(({ rule }) => rule)
				.sort();

		test('applies the high fixes unless asked otherwise, and lists the rest', () => {
			expect(applied(faulty())).toEqual(['continue-on-fail', 'missing-link-end']);
			expect(applied(faulty(), { confidence: 'low' })).toContain('unknown-parameter');
			expect(applied(faulty(), { rules: ['missing-link-end'] })).toEqual(['missing-link-end']);
			expect(fixWorkflow(faulty(), { catalog }).skipped).toContainEqual(
				expect.objectContaining({ rule: 'unknown-parameter', confidence: 'low' }),
			);
		});

		test('goes on to what a fix uncovers, and leaves its input alone', () => {
			const make = () =>
				request(
					{ url: '{{ $json.name }}' },
					{ type: 'nodes-base.httpRequest', typeVersion: '4.2' },
				);
			const workflow = make();
			expect(fixWorkflow(workflow, { catalog }).workflow.nodes[2]).toMatchObject({
				type: 'n8n-nodes-base.httpRequest',
				typeVersion: 4.2,
				parameters: { url: '={{ $json.name }}' },
			});
			expect(workflow).toEqual(make());
		});

		test('skips a fix that would add an error, and applies the others', () => {
			const { fixes, skipped } = fixWorkflow(
				after(
					node('Bad', 'limit', 1, { maxItems: "{{ $('Removed step').item.json }}" }),
					node('Good', 'limit', 1, { maxItems: '{{ $json.total }}' }),
				),
				{ catalog },
			);
			expect(fixes).toMatchObject([{ node: 'Good' }]);
			expect(skipped).toContainEqual(expect.objectContaining({ rule: 'missing-equals' }));
		});
	});
});
