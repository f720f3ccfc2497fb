import { NodeHelpers } from 'n8n-workflow';

import {
	defaultVersion,
	describeNode,
	findNodeFields,
	loadCatalog,
} from '../../../../core/workflows/catalog';
import { actionsOf } from '../../../../core/workflows/catalog/describe/actions';
import { validateNode } from '../../../../core/workflows/validate';
import { describeHost, HOST } from '../../../support/shared';

describeHost('describeNode', () => {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const field = (answer, name) => answer.fields.find((each) => each.name === name);
	const faultsOf = (type, options) => {
		const { example } = describeNode(catalog, type, options);
		return validateNode(example, { catalog }).errors.map(
			({ message }) => `${type} ${JSON.stringify(options)}: ${message}`,
		);
	};

	test('gives an example that validates, for every version of every node', () => {
		const faults = catalog
			.types()
			.flatMap((type) => catalog.versions(type).flatMap((version) => faultsOf(type, { version })));
		expect(faults).toEqual([]);
	});

	test('gives an example that validates, for every operation of the current versions', () => {
		const faults = catalog
			.types()
			.filter((type) => !type.endsWith('Tool'))
			.flatMap((type) =>
				actionsOf(catalog.description(type), defaultVersion(catalog, type)).flatMap(
					({ resource, operation }) => faultsOf(type, { resource, operation }),
				),
			);
		expect(faults).toEqual([]);
	});

	test("gives examples in which n8n's own check finds no issue, in about 2 KB", () => {
		const sizes = [];
		const flagged = catalog.types().filter((type) => {
			const answer = describeNode(catalog, type);
			sizes.push(JSON.stringify(answer).length);
			const description = catalog.description(type);
			const { example } = answer;
			const parameters = NodeHelpers.getNodeParameters(
				description.properties,
				example.parameters,
				true,
				false,
				example,
				description,
			);
			return NodeHelpers.getNodeParametersIssues(
				description.properties,
				{ ...example, parameters },
				description,
			);
		});
		expect(flagged).toEqual([]);
		expect(sizes.filter((size) => size > 2300).length / sizes.length).toBeLessThan(0.02);
		expect(Math.max(...sizes)).toBeLessThan(4000);
	});

	test('describes one operation, and says what makes the other fields appear', () => {
		const answer = describeNode(catalog, 'n8n-nodes-base.slack', {
			resource: 'message',
			operation: 'post',
		});
		expect(answer).toMatchObject({
			inputs: ['main'],
			outputs: ['main'],
			credentials: ['slackApi'],
		});
		expect(field(answer, 'select')).toMatchObject({ required: true, values: ['channel', 'user'] });
		expect(field(answer, 'channelId')).toMatchObject({ required: true, when: 'select=channel' });
		expect(answer.otherFields['select=user']).toEqual(['user']);
		expect(answer.operations).toContain('sendAndWait');
		expect(JSON.stringify(answer)).not.toContain('channelVisibility');
	});

	test('follows the version and the choices that are given', () => {
		expect(field(describeNode(catalog, 'if', { version: 1 }), 'conditions').type).toBe(
			'fixedCollection',
		);
		expect(field(describeNode(catalog, 'if'), 'conditions').type).toBe('filter');
		expect(field(describeNode(catalog, 'httpRequest'), 'contentType')).toBeUndefined();
		const withBody = describeNode(catalog, 'httpRequest', { parameters: { sendBody: true } });
		expect(field(withBody, 'contentType').when).toBe('sendBody=true');
		const merge = describeNode(catalog, 'merge', { parameters: { numberInputs: 4 } });
		expect(merge.inputs).toHaveLength(4);
	});

	test('names the ports, and explains $fromAI for tools only', () => {
		expect(describeNode(catalog, 'if').outputs).toEqual(['main (true)', 'main (false)']);
		expect(describeNode(catalog, 'AI Agent').inputs).toContain(
			'ai_languageModel (required, max 1)',
		);
		const explains = (type) => describeNode(catalog, type).notes?.join().includes('$fromAI');
		expect(['gmailTool', 'toolWorkflow', 'gmail'].map(explains)).toEqual([true, true, false]);
	});

	test('has in full the fields that the essentials only name', () => {
		const full = describeNode(catalog, 'httpRequest', { detail: 'full' });
		expect(field(full, 'jsonBody').when).toContain('specifyBody=json');
		expect(field(field(full, 'options'), 'timeout')).toMatchObject({
			type: 'number',
			default: 10000,
		});
		expect(JSON.stringify(full)).not.toMatch(/…\d+ more/);
	});

	test.each(['slack', 'Slack', 'nodes-base.slack', ' n8n-nodes-base.Slack '])(
		'accepts "%s"',
		(type) => {
			expect(describeNode(catalog, type).type).toBe('n8n-nodes-base.slack');
		},
	);

	test('finds the resource that has an operation, in any letter case', () => {
		expect(describeNode(catalog, 'slack', { operation: 'ARCHIVE' })).toMatchObject({
			resource: 'channel',
			operation: 'archive',
		});
	});

	test.each([
		['slak', {}, 'no node type "slak"', 'n8n-nodes-base.slack'],
		['constructor', {}, 'no node type', ''],
		['slack', { version: 9 }, 'no version 9', '2.2'],
		['slack', { resource: 'mesage' }, 'no resource "mesage"', 'message'],
		[
			'slack',
			{ resource: 'message', operation: 'send' },
			'no operation "send" for message',
			'post',
		],
		['if', { operation: 'run' }, 'no operation', 'Leave the operation out'],
		['if', { parameters: [1] }, 'must be an object', 'sendBody'],
	])('says what would be right for %s %j', (type, options, message, advice) => {
		expect(() => describeNode(catalog, type, options)).toThrow(
			expect.objectContaining({
				message: expect.stringContaining(message),
				advice: expect.stringContaining(advice),
			}),
		);
	});

	test('gives answers that can be changed without harm to the catalog', () => {
		const first = describeNode(catalog, 'scheduleTrigger', { detail: 'full' });
		field(first, 'rule').default.interval.length = 0;
		expect(
			field(describeNode(catalog, 'scheduleTrigger', { detail: 'full' }), 'rule').default.interval,
		).toHaveLength(1);
	});

	test('finds fields by a word, at any depth and in any operation', () => {
		expect(findNodeFields(catalog, 'httpRequest', 'Timeout').fields[0].name).toBe(
			'options.timeout',
		);
		expect(findNodeFields(catalog, 'scheduleTrigger', 'cron').fields).toContainEqual(
			expect.objectContaining({ name: 'rule.interval[].expression', when: 'field=cronExpression' }),
		);
		const [bcc] = findNodeFields(catalog, 'gmail', 'bcc', { resource: 'draft' }).fields;
		expect(bcc).toMatchObject({ name: 'options.bccList', when: 'operation=create' });
		expect(findNodeFields(catalog, 'gmail', 'qzxwvk')).toMatchObject({ total: 0, fields: [] });
	});
});
