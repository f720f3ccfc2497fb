import { useChatServer } from '../support/chat-server';
import { loadExample, SAMPLE_ORDERS } from '../support/examples';
import { useJsonServer } from '../support/json-server';
import { useN8n } from '../support/n8n';
import { attach, chain, clearsightNode, manualTrigger } from '../support/workflows';

const n8n = useN8n();
const chat = useChatServer();

const PLAN = {
	title: 'Shop Review',
	charts: [
		{ type: 'bar_horizontal', title: 'Where We Sell', measures: ['Revenue'], x: 'Region' },
		{ type: 'donut', measures: ['Margin'], x: 'No Such Column' },
	],
};
const ADVICE = {
	recommendations: [{ title: 'Talk to the team', text: 'Ask what changed. It is worth 987,654.' }],
};
const isAboutFindings = (body) => body.messages.at(-1).content.includes('"findings"');
const answerWell = (body) => JSON.stringify(isAboutFindings(body) ? ADVICE : PLAN);
const steps = (last) => [
	manualTrigger(),
	loadExample('file-to-dashboard', n8n).nodeNamed('Read File'),
	last,
];

const ways = {
	async 'a connected chat model'(type, options = {}) {
		const subject = clearsightNode('Subject', type, { options: { modelTimeout: 3, ...options } });
		const model = await chat.modelNodeIn(n8n, { maxRetries: 0 });
		return attach(chain(...steps(subject)), model, 'Subject', 'ai_languageModel');
	},
	async 'the AI gateway'(type, options = {}) {
		const credentials = await chat.gatewayIn(n8n, { timeoutSeconds: 1.5 });
		return chain(
			...steps(clearsightNode('Subject', type, { useGateway: true, options }, { credentials })),
		);
	},
};
const resultOf = async (workflow) => (await n8n.run(await workflow)).output('Subject')[0].json;

describe.each(Object.entries(ways))('with %s', (_, workflowFor) => {
	test('Chart Planner keeps its good charts, and fills in for the bad', async () => {
		chat.reply = answerWell;
		const { plan } = await resultOf(workflowFor('chartPlanner', { modelTimeout: 60 }));
		expect(plan).toMatchObject({
			plan_source: 'llm',
			model_used: 'loopback',
			title: 'Shop Review',
		});
		expect(plan.charts.map(({ title }) => title)).toContain('Where We Sell');
		expect(plan.charts.length).toBeGreaterThanOrEqual(3);
		expect(JSON.stringify(plan.charts)).not.toContain('No Such Column');
	});

	test('Dashboard Builder takes its words, but no number of its own', async () => {
		chat.reply = answerWell;
		const { recommendations, headline } = await resultOf(workflowFor('dashboardBuilder'));
		expect(recommendations).toEqual([
			{ title: 'Talk to the team', text: 'Ask what changed.', source: 'model' },
		]);
		expect(headline).toBeCloseTo(SAMPLE_ORDERS.revenue, 6);
		expect(JSON.stringify(chat.requests)).toMatch(/SO-1\d{4}/);
	});

	test('one switch keeps every cell value from it', async () => {
		chat.reply = answerWell;
		await resultOf(workflowFor('dashboardBuilder', { hideValues: true }));
		expect(chat.requests).toHaveLength(2);
		expect(JSON.stringify(chat.requests)).not.toMatch(
			/SO-1|North|Wholesale|Espresso|648\.9|2024-07/,
		);
	});

	test.each([
		['a time-out', { hang: true }, /timed out|no answer/],
		['a 429', { status: 429 }, /429|too many/i],
		['a refusal', { refusal: 'I cannot help with that.' }, /refused|empty/],
		['nonsense', 'Charts are lovely.', /not JSON/],
	])('%s gives the rule-based result and a warning', async (_, reply, cause) => {
		chat.reply = () => reply;
		const { plan, headline, warnings, recommendations } = await resultOf(
			workflowFor('dashboardBuilder'),
		);
		expect(plan).toMatchObject({ plan_source: 'fallback', warning: expect.stringMatching(cause) });
		expect(warnings).toContain(plan.warning);
		expect(headline).toBeCloseTo(SAMPLE_ORDERS.revenue, 6);
		// Nothing in the sample needs attention, and the rules give no stock advice.
		expect(recommendations).toEqual([]);
	});
});

test('the gateway is sent its key, and asked once more after a passing error', async () => {
	chat.reply = (body) => (chat.requests.length === 1 ? { status: 503 } : answerWell(body));
	const { plan } = await resultOf(ways['the AI gateway']('chartPlanner'));
	expect(plan.plan_source).toBe('llm');
	expect(chat.requests.map(({ authorization }) => authorization)).toEqual(
		Array(2).fill('Bearer gateway-key'),
	);
});

test.each([
	['OK', 'OK'],
	[{ status: 401 }, 'Error'],
])("the gateway credential's test, answered with %j, says %s", async (reply, status) => {
	chat.reply = () => reply;
	const [[type, stored]] = Object.entries(await chat.gatewayIn(n8n));
	const data = { apiKey: 'gateway-key', baseUrl: chat.url, model: 'loopback' };
	const result = await n8n.rest('POST', '/credentials/test', {
		credentials: { ...stored, type, data },
	});
	expect(result.status).toBe(status);
});

describe('a gateway that redirects', () => {
	const elsewhere = useJsonServer(() => ({ body: {} }));
	const front = useJsonServer(() => ({ status: 307, headers: { location: elsewhere.url } }));

	test("gets neither the credential's test nor a run to go there", async () => {
		const credentials = await chat.gatewayIn(n8n, { baseUrl: front.url });
		const { id } = credentials.clearsightAiGatewayApi;
		expect((await n8n.api('POST', `/credentials/${id}/test`)).status).toBe('Error');
		const planner = clearsightNode(
			'Subject',
			'chartPlanner',
			{ useGateway: true },
			{ credentials },
		);
		expect(JSON.stringify(await resultOf(chain(...steps(planner))))).toContain('a redirect');
		// Only n8n's own helper signs a request so.
		expect(front.requests.map(({ headers }) => headers['user-agent'])).toEqual([
			expect.stringContaining('n8n'),
			expect.stringContaining('n8n'),
		]);
		expect(elsewhere.requests).toEqual([]);
	});
});
