import { base, codeNode, type Migration } from '../migration';
import { isItem, isItemList } from '../script/items';
import { isListOrPlain, listAsJson, requireObjectReaders } from '../script/lists';
import { keyOf, linksOf, type Script } from '../script/parse';
import { Rewrite } from '../script/sandbox';

const asItems = (
	name: string,
): string => `// Takes what the Function node took: bare objects, and items with stray keys.
async function ${name}(returned) {
  const result = await returned;
  const list = Array.isArray(result) ? result : [result.json ? result : { json: result }];
  return list.map((each) => {
    const { json, binary, pairedItem, error } = each;
    if ('json' in each) return { json, binary, pairedItem, error };
    const { binary: files, ...fields } = each;
    return { json: files ? fields : each, binary: files };
  });
}`;

const GET_FILES = `async function getBinaryDataAsync(item) {
  for (const [name, file] of Object.entries(item.index === undefined ? {} : (item.binary ?? {}))) {
    file.data = (await helpers.getBinaryDataBuffer(item.index, name)).toString('base64');
  }
  return item.binary;
}`;

const SET_FILES = `async function setBinaryDataAsync(item, files) {
  for (const [name, file] of Object.entries(files)) {
    files[name] = await helpers.setBinaryDataBuffer(file, Buffer.from(file.data, 'base64'));
  }
  item.binary = files;
}`;

/** These read the input, and the task runner is sent it only for other names. */
const UNNOTICED_INPUT = ['$binary', '$data', '$thisItem'];
const OTHER_WAYS_TO_INPUT = ['$input', '$json', '$items', '$item', ...UNNOTICED_INPUT];

export const functionNode: Migration<{ functionCode: string }> = {
	type: base('function'),
	migrate({ node, values, workflow }) {
		const rewrite = new Rewrite(values.functionCode, workflow);
		const { script, prelude } = rewrite;
		if (makesListJson(script)) throw listAsJson();
		requireObjectReaders(workflow, node);

		const usesItems = script.uses('items').length > 0;
		if (usesItems && script.uses(...OTHER_WAYS_TO_INPUT).length > 0 && rewrite.changesData) {
			prelude.add(
				'items = JSON.parse(JSON.stringify(items)); // A copy, so the input stays as it came',
			);
		}
		if (usesItems && (readsIndex(script) || script.uses('getBinaryDataAsync').length > 0)) {
			prelude.add('items.forEach((each, index) => (each.index = index));');
		}
		if (!usesItems && script.uses(...UNNOTICED_INPUT).length > 0) {
			prelude.add('$input.all(); // Makes n8n send the input');
		}
		rewrite.provide('getBinaryDataAsync', GET_FILES);
		rewrite.provide('setBinaryDataAsync', SET_FILES);

		const unsure = script
			.returnsOf()
			.flatMap(({ argument }) => argument ?? [])
			.filter((value) => !isItem(value) && !isItemList(script, value));
		const name = rewrite.freshName('asItems');
		for (const value of unsure) rewrite.wrap(value, `${name}(`, ')');
		if (unsure.length > 0) rewrite.postlude.push(asItems(name));
		return { successor: codeNode('all', rewrite.code), notes: rewrite.notes };
	},
};

function makesListJson(script: Script): boolean {
	return script.nodes.some((node) => {
		if (node.type === 'AssignmentExpression') {
			const [root, , json] = linksOf(node.left);
			const isOfItem = json === node.left && script.isGlobal(root, 'items');
			return isOfItem && keyOf(json) === 'json' && isListOrPlain(script, node.right);
		}
		if (node.type !== 'ObjectExpression' || !isItem(node)) return false;
		const json = node.properties.find((property) => keyOf(property) === 'json');
		return json?.type === 'Property' && isListOrPlain(script, json.value);
	});
}

/** The Function node numbered its items, beside their `json`. */
function readsIndex(script: Script): boolean {
	return script.nodes.some((node) => {
		if (keyOf(node) !== 'index') return false;
		if (node.type === 'Property') return script.parentOf(node).type === 'ObjectPattern';
		return !linksOf(node).some((link) => keyOf(link) === 'json');
	});
}
