// Where a check of n8n's is written again here, the two must agree.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import fc from 'fast-check';
import { parse } from 'meriyah';
import { NodeHelpers } from 'n8n-workflow';

import { loadCatalog, resolveParameters } from '../../../../core/workflows/catalog';
import { cloneJson } from '../../../../core/common/json';
import { validateNode } from '../../../../core/workflows/validate';
import { literalText } from '../../../../core/workflows/validate/model/literal';
import { plainRead } from '../../../../core/workflows/validate/model/plain-read';
import { usesOf } from '../../../../core/workflows/validate/model/uses';
import { cronFault } from '../../../../core/workflows/validate/rules/cron';
import { describeHost, HOST } from '../../../support/shared';

const joined = (parts, separator, size) =>
	fc.array(fc.constantFrom(...parts), size).map((list) => list.join(separator));

test('a plain read is taken apart as the parser would', () => {
	const parts = [
		'.json',
		'.a_1',
		"['a b']",
		'["it\'s"]',
		"('Node')",
		'("")',
		'()',
		'[0]',
		'[01]',
		"('a']",
		'.1',
		'?.a',
		' ',
		"['\\n']",
		'[a]',
	];
	const comparable = ({ steps, ...use }) => ({
		...use,
		steps: steps.map(({ args, ...step }) => ({ ...step, args: args?.map(literalText) })),
	});
	let taken = 0;
	const agrees = (root, rest) => {
		const read = plainRead(root + rest);
		if (!read) return;
		taken++;
		expect([comparable(read)]).toEqual(
			usesOf(parse(root + rest, { ranges: true }).body).map(comparable),
		);
	};
	fc.assert(
		fc.property(
			fc.constantFrom('$', ' $json', '\n$input'),
			joined(parts, '', { maxLength: 4 }),
			agrees,
		),
		{ seed: 6, numRuns: 1000 },
	);
	expect(taken).toBeGreaterThan(200);
});

describeHost('agreement with n8n', () => {
	test('cron expressions', () => {
		const { CronTime } = jest.requireActual(join(HOST, 'node_modules/cron'));
		const sound = ['*', '1', '*/5', '1-5', '2,3', 'MON', 'jan-mar', '1-6/2'];
		const parts = [
			...sound,
			...sound,
			...sound,
			'0',
			'7',
			'13',
			'31',
			'59',
			'60',
			'*/0',
			'5-1',
			'?',
			'L',
			'1*',
			'monday',
			'1,',
		];
		const agrees = (text) =>
			(cronFault(text) === undefined) === CronTime.validateCronExpression(text).valid;
		fc.assert(fc.property(joined(parts, ' ', { minLength: 4, maxLength: 7 }), agrees), {
			seed: 6,
			numRuns: 2000,
		});
	});

	test('every operation of every node, left at its defaults, has the values and the issues that n8n finds', async () => {
		const catalog = await loadCatalog(HOST);
		const disagreements: string[] = [];
		for (const type of catalog
			.types()
			.filter((each) => !each.endsWith('Tool') || /\.(gmail|httpRequest)/.test(each))) {
			for (const typeVersion of new Set([
				catalog.versions(type)[0],
				catalog.versions(type).at(-1) as number,
			])) {
				const description = catalog.description(type, typeVersion)!;
				for (const parameters of operationsOf(description, typeVersion)) {
					const node = {
						id: '1',
						name: 'It',
						type,
						typeVersion,
						position: [0, 0] as [number, number],
						parameters,
					};
					const values =
						NodeHelpers.getNodeParameters(
							description.properties,
							parameters,
							true,
							false,
							node,
							description,
						) ?? {};
					const issues = NodeHelpers.getNodeParametersIssues(
						description.properties,
						{ ...node, parameters: values },
						description,
					);
					const { errors } = validateNode(node, { catalog });
					const isRefused = errors.some(({ rule }) =>
						['required-parameter', 'resource-locator', 'parameter-type'].includes(rule),
					);
					const hasSameValues = isDeepStrictEqual(
						cloneJson(resolveParameters(node, description).values),
						cloneJson(values),
					);
					if (isRefused !== !!issues || !hasSameValues)
						disagreements.push(
							JSON.stringify([type, typeVersion, parameters, hasSameValues, issues]),
						);
				}
			}
		}
		// A Sort with no fields passes n8n's check, and fails when it runs.
		expect(disagreements).toEqual([JSON.stringify(['n8n-nodes-base.sort', 1, {}, true, null])]);
	});
});

function operationsOf(description, typeVersion) {
	const choices = (name, parameters) => {
		const field = resolveParameters({ typeVersion, parameters }, description).fields.find(
			({ path }) => path === name,
		);
		const options = (field?.property.options ?? []) as { value: string }[];
		return options.length > 0
			? options.map(({ value }) => ({ ...parameters, [name]: value }))
			: [parameters];
	};
	return choices('resource', {}).flatMap((parameters) => choices('operation', parameters));
}
