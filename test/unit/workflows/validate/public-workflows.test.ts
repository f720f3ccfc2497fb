import { NodeHelpers } from 'n8n-workflow';

import { loadCatalog, resolveParameters } from '../../../../core/workflows/catalog';
import { fixWorkflow, validateWorkflow } from '../../../../core/workflows/validate';
import { describeHost, describeShared, HOST } from '../../../support/shared';
import { publicWorkflows } from './public-workflows';

/** n8n's own checks accept these, and each has a fault that shows when it runs. */
const REAL_FAULTS = {
	'0003': 'python-syntax', // its indentation is lost
	'0012': 'python-name', // _input, which n8n 2 no longer gives to Python
	'0035': 'python-name',
	'0037': 'python-name',
	'0038': 'python-name',
	'0039': 'python-name',
	'0041': 'missing-field', // $json.meetingId straight after a Webhook
	'0088': 'parameter-type', // an If of version 2 with the conditions of version 1
	'0110': 'invalid-url', // a placeholder for a URL
	'0158': 'python-syntax',
	'0165': 'node-not-run', // .item of a node on another branch
	'0193': 'python-syntax',
	'0202': 'python-name',
	'0204': 'invalid-url', // a placeholder for a URL
	'0225': 'expression-syntax', // an object without its own braces
	'0254': 'missing-field', // $json.pickup_postcode straight after a Webhook
	'0260': 'blocked-property', // $json.caller
	'0326': 'invalid-json', // single quotes in a JSON response
};

describeHost('with the node types of n8n', () => {
	describeShared('the public workflows', () => {
		let catalog;
		let all: ReturnType<typeof publicWorkflows>;
		const errorsOf = (workflow) => validateWorkflow(workflow, { catalog }).errors;

		beforeAll(async () => {
			catalog = await loadCatalog(HOST);
			all = publicWorkflows();
		});

		test('of those that n8n accepts, only the faulty are rejected', () => {
			const rejected = all
				.filter(({ accepted }) => accepted)
				.flatMap(({ file, workflow }) =>
					errorsOf(workflow).map(({ rule }) => `${file.slice(0, 4)} ${rule}`),
				);
			expect([...new Set(rejected)]).toEqual(
				Object.entries(REAL_FAULTS).map((fault) => fault.join(' ')),
			);
		});

		test('every node that n8n flags has an error', () => {
			for (const { workflow, parameterIssues } of all.filter(
				(each) => each.parameterIssues.length > 0,
			)) {
				expect(errorsOf(workflow).map(({ node }) => node)).toEqual(
					expect.arrayContaining(parameterIssues),
				);
			}
		});

		test('parameters resolve as in n8n', () => {
			for (const node of all.flatMap(({ workflow }) => workflow.nodes)) {
				const description = catalog.description(node.type, node.typeVersion);
				if (!description) continue;
				const expected = NodeHelpers.getNodeParameters(
					description.properties,
					node.parameters,
					true,
					false,
					node,
					description,
				);
				expect(resolveParameters(node, description).values).toEqual(expected);
			}
		});

		test.each(['high', 'medium'] as const)(
			'%s fixes add no error, and a second run changes nothing',
			(confidence) => {
				const keysOf = (workflow) => errorsOf(workflow).map(({ rule, node }) => `${rule} ${node}`);
				let applied = 0;
				for (const { workflow } of all) {
					const once = fixWorkflow(workflow, { catalog, confidence });
					applied += once.fixes.length;
					if (once.fixes.length === 0) continue;
					expect(keysOf(workflow)).toEqual(expect.arrayContaining(keysOf(once.workflow)));
					expect(fixWorkflow(once.workflow, { catalog, confidence })).toMatchObject({
						workflow: once.workflow,
						fixes: [],
					});
				}
				expect(applied).toBeGreaterThan(20);
			},
		);
	});
});
