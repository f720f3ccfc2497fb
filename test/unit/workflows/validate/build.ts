// Small workflows for the rules' examples. The node under test is named "It".
import { attach, chain, manualTrigger, node } from '../../../support/workflows';

export { attach, chain, manualTrigger, node };

/** The test that runs examples puts its own n8n's address in place of this one. */
export const OWN_URL = 'http://n8n.invalid';

/** And the address of a server that fails the first call of each run, and answers `{ ok: true }` after. */
export const FLAKY_URL = 'http://flaky.invalid';

/** The item that "Data" gives. */
export const ADA = { name: 'Ada', total: '12' };

export const ai = (name, type, version, parameters = {}, rest = {}) =>
	node(name, `@n8n/n8n-nodes-langchain.${type}`, version, parameters, rest);
export const noOp = (name, rest = {}) => node(name, 'noOp', 1, {}, rest);
export const link = (target, index = 0, type = 'main') => ({ node: target, type, index });

export const setFields = (name, fields, parameters = {}) =>
	node(name, 'set', 3.5, {
		assignments: {
			assignments: Object.entries(fields).map(([key, value]) => ({
				name: key,
				type: 'string',
				value,
			})),
		},
		...parameters,
	});

/** Start, then "Data" with the fields `name` and `total`, then these. */
export const after = (...nodes) =>
	chain(manualTrigger(), setFields('Data', { name: 'Ada', total: '12' }), ...nodes);
export const one = (type, version, parameters = {}, rest = {}) =>
	after(node('It', type, version, parameters, rest));
export const expression = (value, ...later) => after(setFields('It', { result: value }), ...later);
export const code = (jsCode, mode = 'runOnceForAllItems') => one('code', 2, { mode, jsCode });
export const codeForEach = (jsCode) => code(jsCode, 'runOnceForEachItem');
export const request = (parameters = {}, rest = {}) =>
	one('httpRequest', 4.2, { url: `${OWN_URL}/healthz`, ...parameters }, rest);
export const body = (jsonBody) =>
	request({ method: 'POST', sendBody: true, specifyBody: 'json', jsonBody });
export const sheet = (documentId, rest = {}) =>
	one('googleSheets', 4.5, {
		documentId,
		sheetName: { __rl: true, mode: 'name', value: 'Orders' },
		...rest,
	});
export const query = (sql) => one('postgres', 2.5, { operation: 'executeQuery', query: sql });
export const respond = (name = 'Respond') => node(name, 'respondToWebhook', 1.1);
export const webhook = (name, parameters = {}) =>
	node(name, 'webhook', 2, { httpMethod: 'POST', path: 'example', ...parameters });
export const schedule = (interval, version = 1.3) =>
	chain(node('It', 'scheduleTrigger', version, { rule: { interval: [interval] } }), noOp('Next'));

export const filter = (
	operator,
	rightValue: unknown = 'Ada',
	leftValue: unknown = '={{ $json.name }}',
) => ({
	combinator: 'and',
	options: { caseSensitive: true, leftValue: '', typeValidation: 'strict', version: 2 },
	conditions: [{ leftValue, rightValue, operator }],
});
export const EQUALS = { type: 'string', operation: 'equals' };
export const check = (conditions) => one('if', 2.2, { conditions });

export const model = (name = 'Model', rest = {}) =>
	ai(
		name,
		'lmChatOpenAi',
		1.2,
		{},
		{ credentials: { openAiApi: { id: '1', name: 'Model' } }, ...rest },
	);
export const bareAgent = (parameters = {}) =>
	after(ai('It', 'agent', 2.2, { promptType: 'define', text: 'Hello', ...parameters }));
export const agent = (parameters = {}) =>
	attach(bareAgent(parameters), model(), 'It', 'ai_languageModel');
export const withTool = (tool, type = 'ai_tool') => attach(agent(), tool, 'It', type);

/** Adds nodes, and sets the links that leave the named ones. A list stands for `{ main: list }`. */
export function wire(workflow, links, ...nodes) {
	const entries = Object.entries(links).map(([name, outputs]) => [
		name,
		Array.isArray(outputs) ? { main: outputs } : outputs,
	]);
	return {
		...workflow,
		nodes: [...workflow.nodes, ...nodes],
		connections: { ...workflow.connections, ...Object.fromEntries(entries) },
	};
}
