import { readdirSync, readFileSync } from 'node:fs';
import { Workflow } from 'n8n-workflow';
import { linksOf } from '../../../../core/workflows/catalog';
import { applyOperations } from '../../../../core/workflows/edit';
import { describeShared, sharedPath } from '../../../support/shared';

const text = (value) => JSON.stringify(value);
const rename = (nodeName, name) => ({ type: 'updateNode', nodeName, updates: { name } });

const firstMiddleAndLast = (list) =>
	list.filter((_, index) => [0, list.length >> 1, list.length - 1].includes(index));

describeShared('on the public workflows', () => {
	let workflows;
	beforeAll(() => {
		workflows = readdirSync(sharedPath('workflows'))
			.filter((file) => /^\d.*\.json$/.test(file))
			.map((file) => [file, JSON.parse(readFileSync(sharedPath('workflows', file), 'utf8'))]);
		expect(workflows.length).toBeGreaterThan(300);
	});

	/** The files for which `holds` is false. */
	const exceptions = (holds) =>
		workflows.filter(([, workflow]) => !holds(workflow)).map(([file]) => file);

	function apply(workflow, operations) {
		const { workflow: after, failed } = applyOperations(workflow, operations);
		if (failed.length > 0) throw new Error(failed[0].message);
		return after;
	}

	test('an empty edit changes nothing', () => {
		expect(exceptions((workflow) => text(apply(workflow, [])) === text(workflow))).toEqual([]);
	});

	test('an edit leaves everything but its node identical', () => {
		const holds = (workflow) =>
			firstMiddleAndLast([...workflow.nodes.entries()]).every(([index, { name, parameters }]) => {
				const after = apply(workflow, [
					{ type: 'updateNode', nodeName: name, updates: { 'parameters.added': 1 } },
				]);
				const expected = { ...workflow.nodes[index], parameters: { ...parameters, added: 1 } };
				return text(after) === text({ ...workflow, nodes: workflow.nodes.with(index, expected) });
			});
		expect(exceptions(holds)).toEqual([]);
	});

	test('renaming every node, and back, restores the original to the byte', () => {
		const holds = (workflow) => {
			const pairs = workflow.nodes.map(({ name }, index) => [name, `It's "new" \\ $& ${index}`]);
			const renamed = apply(
				workflow,
				pairs.map(([from, to]) => rename(from, to)),
			);
			return (
				text(
					apply(
						renamed,
						pairs.map(([from, to]) => rename(to, from)),
					),
				) === text(workflow)
			);
		};
		expect(exceptions(holds)).toEqual([]);
	});

	test("after a rename, n8n's own renaming finds no reference to the old name", () => {
		const renameInParameters = (...call) => Workflow.prototype.renameNodeInParameterValue(...call);
		const holds = (workflow) => {
			const names = workflow.nodes.map(({ name }) => name);
			const { nodes } = apply(
				workflow,
				names.map((name, index) => rename(name, `Renamed ${index}`)),
			);
			const values = nodes
				.filter(({ type }) => !type.endsWith('.stickyNote'))
				.map(({ parameters }) => [parameters, `=${parameters.jsCode}`]);
			const before = text(renameInParameters(values, 'No such node', 'Missed'));
			// n8n also rewrites $('It's'), which is a syntax error and no reference.
			return names
				.filter((name) => !before.includes(`$('${name}')`) || !name.includes("'"))
				.filter((name) => before.includes(text(name).slice(1, -1)))
				.every((name) => text(renameInParameters(values, name, 'Missed')) === before);
		};
		expect(exceptions(holds)).toEqual([]);
	});

	test('removing a link keeps every other at its output', () => {
		const holds = (workflow) => {
			const links = linksOf(workflow.connections);
			// Those that leave a node with several outputs are the ones that could shift another.
			const forks = links.filter(({ source }) => workflow.connections[source].main?.length > 1);
			return [...forks, ...firstMiddleAndLast(links)].every((link) => {
				const { source, target, type: sourceOutput, sourceIndex, targetIndex } = link;
				const after = apply(workflow, [
					{ type: 'removeConnection', source, target, sourceOutput, sourceIndex, targetIndex },
				]);
				return (
					text(linksOf(after.connections)) ===
					text(links.filter((other) => text(other) !== text(link)))
				);
			});
		};
		expect(exceptions(holds)).toEqual([]);
	});
});
