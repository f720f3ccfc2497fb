// Drives a running n8n as its owner, the way the editor does.
const { setTimeout: sleep } = require('node:timers/promises');

const OWNER = { email: 'owner@example.com', password: 'Clearsight-local-1' };
const UNFINISHED = ['new', 'running'];

/** @typedef {Record<string, any>} Json */

class N8nClient {
	cookie = '';
	apiKey = '';

	/** @param {string} url */
	constructor(url) {
		this.url = url;
	}

	async signIn() {
		const { userManagement } = await this.rest('GET', '/settings');
		if (userManagement.showSetupOnFirstLoad) {
			await this.rest('POST', '/owner/setup', { ...OWNER, firstName: 'Local', lastName: 'Owner' });
		} else {
			const { email, password } = OWNER;
			await this.rest('POST', '/login', { emailOrLdapLoginId: email, password });
		}
		this.apiKey = await this.createApiKey();
	}

	/**
	 * @param {string[]} [scopes] Default: all.
	 * @returns {Promise<string>}
	 */
	async createApiKey(scopes) {
		const key = await this.rest('POST', '/api-keys', {
			label: `key ${crypto.randomUUID()}`,
			scopes: scopes ?? (await this.rest('GET', '/api-keys/scopes')),
			expiresAt: null,
		});
		return key.rawApiKey;
	}

	/**
	 * The editor's own API.
	 * @param {string} method
	 * @param {string} route
	 * @param {unknown} [body]
	 */
	async rest(method, route, body) {
		return (await this.#json(method, `/rest${route}`, body, { cookie: this.cookie }))?.data;
	}

	/**
	 * The public API.
	 * @param {string} method
	 * @param {string} route
	 * @param {unknown} [body]
	 */
	api(method, route, body) {
		return this.#json(method, `/api/v1${route}`, body, { 'x-n8n-api-key': this.apiKey });
	}

	/**
	 * @param {string} method
	 * @param {string} route
	 * @param {unknown} body
	 * @param {Record<string, string>} headers
	 */
	async #json(method, route, body, headers) {
		const response = await fetch(this.url + route, {
			method,
			headers: { 'content-type': 'application/json', connection: 'close', ...headers },
			body: body === undefined ? undefined : JSON.stringify(body),
		});
		const text = await response.text();
		if (!response.ok) throw new Error(`${method} ${route} gave ${response.status}: ${text}`);
		this.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? this.cookie;
		return text ? JSON.parse(text) : undefined;
	}

	/**
	 * @param {string} type
	 * @param {Json} data
	 * @returns {Promise<Json>} The value for a node's `credentials`.
	 */
	async createCredential(type, data) {
		const { id, name } = await this.rest('POST', '/credentials', { name: type, type, data });
		return { [type]: { id, name } };
	}

	/**
	 * @param {Json} workflow
	 * @returns {Promise<Json>}
	 */
	save(workflow) {
		const settings = { executionOrder: 'v1', ...workflow.settings };
		return this.rest('POST', '/workflows', { name: 'Untitled', ...workflow, settings });
	}

	/** @param {Json} workflow */
	async publish(workflow) {
		const saved = await this.save(workflow);
		await this.api('POST', `/workflows/${saved.id}/activate`);
		await this.published(saved.id);
		return saved;
	}

	/**
	 * n8n registers a workflow's triggers in the background. Versions that have no such status do
	 * it at once.
	 * @param {string} id
	 */
	async published(id) {
		const status = () => this.rest('GET', `/workflows/${id}/publication-status`).catch(() => null);
		while ((await status())?.status === 'in_progress') await sleep(50);
	}

	/**
	 * Saves a workflow and presses Execute.
	 * @param {Json} workflow
	 * @param {string} [trigger] Default: the first node.
	 * @returns {Promise<string>} The execution's id.
	 */
	async start(workflow, trigger = workflow.nodes[0].name) {
		const saved = await this.save(workflow);
		const body = { workflowData: saved, triggerToStartFrom: { name: trigger } };
		return (await this.rest('POST', `/workflows/${saved.id}/run`, body)).executionId;
	}

	/**
	 * @param {Json} workflow
	 * @param {string} [trigger]
	 */
	async run(workflow, trigger) {
		return this.finished(await this.start(workflow, trigger));
	}

	/** @param {string} id */
	async finished(id) {
		while (UNFINISHED.includes((await this.api('GET', `/executions/${id}`)).status)) {
			await sleep(100);
		}
		const { status, data } = await this.api('GET', `/executions/${id}?includeData=true`);
		const { runData, error } = data.resultData;
		/** @type {(node: string, output?: number) => Json[]} The items of the node's last run. */
		const output = (node, index = 0) => {
			const items = runData[node]?.at(-1)?.data?.main?.[index];
			if (!items) throw new Error(`"${node}" gave no output. ${status}: ${error?.message}`);
			return items;
		};
		return { id, status, error, runData, output };
	}

	/**
	 * The bytes of a binary property, wherever n8n keeps them.
	 * @param {Json} binary
	 */
	async download(binary) {
		if (!binary.id) return Buffer.from(binary.data, 'base64');
		const query = new URLSearchParams({ id: binary.id, action: 'download' });
		const response = await fetch(`${this.url}/rest/binary-data?${query}`, {
			headers: { cookie: this.cookie },
		});
		if (!response.ok) throw new Error(`Downloading ${binary.id} gave ${response.status}`);
		return Buffer.from(await response.arrayBuffer());
	}
}

module.exports = { N8nClient, OWNER };
