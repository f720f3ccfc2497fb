import { isMerge, mergeModeOf } from '../../behaviour/branches';
import { filesNeededBy } from '../../behaviour/file-fields';
import { filesOn, hasFile, type Files } from '../../behaviour/files';
import { kinds, setting } from '../../behaviour/kinds';
import { referenceIn } from '../../model/references';
import { mainOutputs } from '../../model/routes';
import type { NodeModel, Step, Use, WholeLink, WorkflowModel } from '../../model/types';
import type { NodeContext, Rule } from '../../rule';
import { labelOf, listOf, placeIn, quote } from '../../wording';
import { accessorSteps, stepsAfterItem } from '../items';

/** They fail without the file, where others may go on and leave it out. */
const FAILING = kinds(`
	extractFromFile spreadsheetFile readWriteFile writeBinaryFile compression httpRequest crypto html
	htmlExtract readPDF editImage`);

export const missingFile: Rule = {
	id: 'missing-file',
	category: 'data-flow',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A node or expression that needs a binary field which its items do not have: the file has another name, a node on the way dropped it, or none was made. Edit Fields without other fields, Code that builds new items, Aggregate, AI nodes and most app nodes drop files. It is an error where the node must fail, and a warning where it may go on without the file, where only one way in lacks it, or where it rests on what app nodes do as a rule.',
	example: '"binaryPropertyName": "attachment_0"',
	needsWorkflow: true,
	node(node, context) {
		for (const field of node.parameters.fields) {
			for (const name of filesNeededBy(field, node))
				check(name, labelOf(field), `parameters.${field.path}`, context);
		}
		if (takesAnyFile(node)) check(undefined, quote(node.name), undefined, context);
	},
	code(script, context) {
		const call = /getBinaryDataBuffer\(\s*\w+\s*,\s*['"](\w+)['"]/.exec(script.source);
		if (!call || /\b(if|try)\b|^\s*(\/\/|\*).*getBinary/m.test(script.source)) return;
		check(call[1], placeIn(script, call.index), script.text.path, context);
	},
	use(use, context) {
		const { script, workflow, node, report } = context;
		const name = binarySteps(use)?.[0];
		if (!name?.key || name.optional || use.hasFallback || use.guard !== 'none') return;
		if (script.kind === 'code' && /binary\b[^\n]*[^=!<>]=[^=>]|\bif\b/.test(script.source)) return;
		const from = referenceIn(use)?.name;
		const other = from === undefined ? undefined : workflow.byName.get(from);
		const links =
			from === undefined
				? workflow.routes.linksInto(node)
				: other
					? mainOutputs(other).slice(0, 1)
					: [];
		const lacking = lackingOn(links, name.key, workflow);
		if (lacking.length === 0 || lacking.length < links.length) return;
		report({
			message: `${placeIn(script, use.start)} reads the file ${quote(name.key)}, ${explain(lacking[0], name.key, workflow)}`,
			severity: 'warning',
		});
	},
};

function takesAnyFile(node: NodeModel): boolean {
	if (node.kind === 'respondToWebhook')
		return setting(node, 'responseDataSource') === 'automatically';
	return (
		node.kind === 'ai.documentDefaultDataLoader' && setting(node, 'binaryMode') === 'allInputData'
	);
}

/** What follows `$binary`, or `.binary` of an item. */
function binarySteps(use: Use): Step[] | undefined {
	const accessor = accessorSteps(use);
	const item = accessor && stepsAfterItem(accessor);
	const steps =
		use.name === '$binary' ? use.steps : item?.[0]?.key === 'binary' ? item.slice(1) : undefined;
	return steps?.[1]?.args ? undefined : steps;
}

function lackingOn(links: WholeLink[], name: string | undefined, workflow: WorkflowModel): Files[] {
	return links
		.flatMap((link) => filesOn(link, workflow) ?? [])
		.filter((files) => (name === undefined ? files.names.length === 0 : !hasFile(files, name)));
}

function check(
	name: string | undefined,
	subject: string,
	property: string | undefined,
	{ node, workflow, report }: NodeContext,
): void {
	const [host] = workflow.flow.hostsOf(node);
	// A tool is given the model's arguments, not its agent's items.
	if (!host || (host !== node && !node.kind.startsWith('ai.document'))) return;
	// What a Merge appends stays as it came.
	const links = workflow.routes
		.linksInto(host)
		.flatMap((link) =>
			isMerge(link.from) && mergeModeOf(link.from) === 'append'
				? workflow.routes.linksInto(link.from)
				: link,
		);
	const lacking = lackingOn(links, name, workflow);
	if (lacking.length === 0) return;
	const mustFail =
		FAILING.has(node.kind) &&
		lacking.length === links.length &&
		lacking.every((files) => files.isCertain);
	report({
		property,
		message: `${subject} needs ${name === undefined ? 'a file' : `the file ${quote(name)}`}, ${explain(lacking[0], name, workflow, FAILING.has(node.kind) ? ' This node fails.' : ' This node fails or goes without it.')}`,
		severity: mustFail ? 'error' : 'warning',
		allowed: lacking[0].names.map(shown),
	});
}

const shown = (name: string): string => name.replace(/#$/, '0').replace(/\*$/, '');

function explain(
	files: Files,
	name: string | undefined,
	workflow: WorkflowModel,
	outcome = '',
): string {
	const dropper = dropperOf(files, name, workflow);
	const isRenamed = files.names.length > 0 && dropper?.kind !== 'extractFromFile';
	if (dropper && !isRenamed)
		return `but ${quote(dropper.name)} does not hand it on${dropper.kind === 'httpRequest' ? ', unless its answer is a file' : ''}.${outcome} ${howToKeep(dropper)}`;
	if (files.names.length > 0)
		return `but the items have it as ${listOf(files.names.map(shown))}.${outcome} Use that name.`;
	return `but the items of ${quote(files.origin.name)} have no file.${outcome} Download or make one before this node.`;
}

/** The last node that was given the file, or may have been, and did not hand it on. */
function dropperOf(
	last: Files,
	name: string | undefined,
	workflow: WorkflowModel,
): NodeModel | undefined {
	for (let files = last, steps = 0; steps < 100 && files.before.length > 0; steps++) {
		const given = filesOn(files.before[0], workflow);
		if (!given) return last.names.length === 0 ? files.origin : undefined;
		const isWanted = name !== undefined && hasFile(given, name);
		if (isWanted || (last.names.length === 0 && given.names.length > 0)) return files.origin;
		files = given;
	}
	return undefined;
}

function howToKeep({ kind, json }: NodeModel): string {
	if (kind === 'code') return 'Return binary beside json there.';
	if (kind === 'set' && json.typeVersion >= 3.4)
		return 'Turn "Include Other Input Fields" on there, and "Strip Binary Data" off.';
	if (kind === 'extractFromFile') return 'Set its option "Keep Source" to both.';
	if (['aggregate', 'splitOut', 'set'].includes(kind))
		return 'Turn on its option to include binary data.';
	return 'Link this node to one that still has the file, or bring it back with a Merge.';
}
