import { loadCatalog } from '../../../../core/workflows/catalog';
import { planRehearsal } from '../../../../core/workflows/rehearse/plan';
import { code, fields, http, wired } from '../../../support/rehearsal';
import { describeHost, describeShared, HOST } from '../../../support/shared';
import { chain, manualTrigger, node } from '../../../support/workflows';
import { publicWorkflows } from '../validate/public-workflows';

describeHost('the plan of a rehearsal', () => {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const plan = (workflow, options = {}) =>
		planRehearsal(workflow, undefined, { catalog, ...options });
	const lastRole = (...nodes) =>
		[...plan(chain(manualTrigger(), ...nodes)).cast.roles.values()].at(-1);

	test.each([
		['removeDuplicates', 2, {}, 'runs'],
		['removeDuplicates', 2, { operation: 'clearDeduplicationHistory' }, 'standIn'],
		['merge', 3, { mode: 'combineBySql' }, 'standIn'],
		['code', 2, { language: 'pythonNative', pythonCode: 'return []' }, 'standIn'],
		['code', 2, { jsCode: '=={{ $json.code }}' }, 'standIn'],
		['sort', 1, { type: '={{ $json.type }}' }, 'standIn'],
		['sort', 1, { type: 'code', code: "return require('fs')" }, 'standIn'],
		['html', 1.2, { html: '{{ $env.KEY }}' }, 'standIn'],
		['set', 99, {}, 'standIn'],
		['readWriteFile', 1, {}, 'standIn'],
		['n8n-nodes-other.set', 1, {}, 'standIn'],
	])('%s %s with %j: %s', (type, version, parameters, kind) => {
		expect(lastRole(node('A', type, version, parameters)).kind).toBe(kind);
	});

	test("a node that reads a stand-in's parameters does not run", () => {
		const reader = fields('B', { url: "={{ $('A').params.url }}" });
		expect(lastRole(http('A', '/'), reader).kind).toBe('standIn');
		expect(lastRole(code('A', 'return items'), reader).kind).toBe('runs');
	});

	test('a last node needs an output only if another reads it by name', () => {
		const isUnread = (text) => {
			const nodes = [manualTrigger(), http('A', '/'), fields('B', { text })];
			return JSON.parse(plan(wired(nodes, 'Start>A', 'Start>B')).copy.parts[1]).isUnread;
		};
		expect([isUnread('A'), isUnread("={{ $('A').first().json.id }}")]).toEqual([true, false]);
	});

	test("a schedule gives the fields of n8n's, in the workflow's time zone", () => {
		const workflow = {
			...chain(node('At', 'scheduleTrigger', 1.2)),
			settings: { timezone: 'Asia/Kolkata' },
		};
		const [part] = plan(workflow, { now: '2025-03-21T18:35:09Z' }).copy.parts;
		expect(JSON.parse(part).always[0].json).toMatchObject({
			timestamp: '2025-03-22T00:05:09.000+05:30',
			'Readable date': 'March 22nd 2025, 12:05:09 am',
			'Day of week': 'Saturday',
			Hour: '00',
			Timezone: 'Asia/Kolkata (UTC+05:30)',
		});
	});

	test.each([
		[chain(node('A', 'noOp', 1)), {}, 'no trigger'],
		[wired([manualTrigger(), node('Hook', 'webhook', 2)]), {}, 'several triggers'],
		[wired([manualTrigger()], 'Start>Gone'), {}, '"Gone", which is not there'],
		[chain(manualTrigger(), manualTrigger()), {}, 'two nodes are called "Start"'],
		[chain(manualTrigger()), { outputs: { Strat: [] } }, '"Strat", which is no node'],
		[chain(manualTrigger()), { now: 'soon' }, 'not a time'],
		[chain(manualTrigger()), { expect: { unchanged: true } }, 'needs a record'],
	])('bad input %# is refused before anything is saved', (workflow, options, words) => {
		expect(() => plan(workflow, options)).toThrow(words);
	});

	describeShared('of the public workflows', () => {
		test('no copy has a credential or a node that calls out, and most code runs', () => {
			const kinds = [];
			for (const { workflow } of publicWorkflows().filter(({ accepted }) => accepted)) {
				const triggers = workflow.nodes.filter(
					({ type, disabled }) => /trigger|\.webhook/i.test(type) && !disabled,
				);
				for (const { name } of triggers) {
					const { copy, cast } = plan(workflow, { trigger: name });
					const outward = copy.workflow.nodes
						.slice(1)
						.filter(
							({ type, typeVersion, credentials }) =>
								credentials ||
								catalog.description(type, typeVersion).webhooks ||
								/langchain|http|execute[CW]|trigger/i.test(type),
						);
					expect(outward).toEqual([]);
					for (const [{ type }, { kind }] of cast.roles) {
						if (type === 'n8n-nodes-base.code' && kind !== 'idle') kinds.push(kind);
					}
				}
			}
			expect(kinds.filter((kind) => kind === 'runs').length / kinds.length).toBeGreaterThan(0.9);
		});
	});
});
