import { setTimeout as sleep } from 'node:timers/promises';

import { loadCatalog } from '../../../core/workflows/catalog';
import { REMOVED, upgradeWorkflow } from '../../../core/workflows/upgrade';
import { HOST } from '../../support/shared';
import { chain, manualTrigger, node } from '../../support/workflows';

export const code = (name, jsCode) => node(name, 'code', 2, { jsCode });

/** A node that gives these objects as its items. */
export const giving = (list, name = 'Input') =>
	code(name, `return ${JSON.stringify(list.map((json) => ({ json })))};`);

export const link = (target, index = 0) => ({ node: target, type: 'main', index });

export function useComparison(n8n) {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});

	function upgraded(workflow) {
		const result = upgradeWorkflow(
			{ settings: { executionOrder: 'v1' }, ...workflow },
			{ catalog },
		);
		expect(result.left).toEqual([]);
		expect(result.workflow.nodes.filter(({ type }) => REMOVED.has(type))).toEqual([]);
		return result.workflow;
	}

	/** JSON as text, since the order of fields becomes that of a sheet's columns. */
	async function itemsAt(run, name) {
		const items = (run.runData[name] ?? []).flatMap((each) => each.data.main[0]);
		return Promise.all(
			items.map(async ({ json, binary = {} }) => {
				const files = Object.entries<object>(binary).map(async ([key, file]) => {
					const { id, data, ...facts } = file as Record<string, unknown>;
					return { key, ...facts, content: (await n8n.download(file)).toString('hex') };
				});
				return { json: JSON.stringify(json), files: await Promise.all(files) };
			}),
		);
	}

	/** Runs a workflow before and after its upgrade, and gives what the old one had at `ends`. */
	async function sameAt(workflow, ends = ['Out']) {
		const both = [workflow, upgraded(workflow)];
		// On a busy machine, n8n may have closed an idle connection meanwhile, and fetch must notice.
		await sleep(20);
		const runs = await Promise.all(both.map((each) => n8n.run(each, workflow.nodes[0].name)));
		expect(runs.map(({ error }) => error?.message)).toEqual([undefined, undefined]);
		const [before, after] = await Promise.all(
			runs.map((run) =>
				Promise.all(ends.map(async (end) => ({ end, items: await itemsAt(run, end) }))),
			),
		);
		expect(before.filter(({ items }) => items.length === 0)).toEqual([]);
		expect(after).toEqual(before);
		return before.flatMap(({ items }) => items.map(({ json }) => JSON.parse(json)));
	}

	const same = (...nodes) => sameAt(chain(manualTrigger(), ...nodes, node('Out', 'noOp', 1)));

	/** Many cases in one run: after `shared`, each old node starts a branch that ends in `last`. */
	function sameInBranches(shared, olds, last = node('Out', 'noOp', 1)) {
		const workflow = chain(manualTrigger(), ...shared);
		workflow.connections[shared.at(-1).name] = { main: [olds.map(({ name }) => link(name))] };
		const ends = olds.map(({ name }) => `After ${name}`);
		for (const [index, old] of olds.entries()) {
			workflow.nodes.push(old, { ...last, name: ends[index] });
			workflow.connections[old.name] = { main: [[link(ends[index])]] };
		}
		return sameAt(workflow, ends);
	}
	return { same, sameAt, sameInBranches, upgraded };
}

/** A node whose fields are expressions. */
export function reading(fields, name = 'Read') {
	const string = Object.entries(fields).map(([key, value]) => ({ name: key, value }));
	return node(name, 'set', 2, { values: { string } });
}

/** Fails unless each item can be traced to the input that it came from. */
export const tracing = () => reading({ origin: "={{ $('Input').item.json.id }}" });

export async function until(check) {
	for (let tries = 0; tries < 300; tries++) {
		const found = await check();
		if (found) return found;
		await sleep(100);
	}
	throw new Error(`Waited in vain for ${check}`);
}
