import { base, codeNode, type Migration } from '../migration';
import { isListOrPlain, listAsJson, requireObjectReaders } from '../script/lists';
import { keyOf, replacing } from '../script/parse';
import { Rewrite } from '../script/sandbox';

const NOTHING = "throw new Error('No data got returned');";

const asItem = (
	name: string,
): string => `// What the Function Item node returned was the item's JSON.
async function ${name}(returned) {
  const json = await returned;
  if (json === undefined || json === null) ${NOTHING}
  return { json, binary: $input.item.binary };
}`;

const FILE_FUNCTIONS = {
	getBinaryData: `function getBinaryData() {
  return $input.item.binary;
}`,
	setBinaryData: `function setBinaryData(files) {
  $input.item.binary = files;
}`,
	getBinaryDataAsync: `async function getBinaryDataAsync() {
  for (const [name, file] of Object.entries($input.item.binary ?? {})) {
    file.data = (await helpers.getBinaryDataBuffer($itemIndex, name)).toString('base64');
  }
  return $input.item.binary;
}`,
	setBinaryDataAsync: `async function setBinaryDataAsync(files) {
  for (const [name, file] of Object.entries(files)) {
    files[name] = await helpers.setBinaryDataBuffer(file, Buffer.from(file.data, 'base64'));
  }
  $input.item.binary = files;
}`,
};

/** In this mode, the Code node forbids `$input.all()`, and is sent its input in parts. */
const WHOLE_INPUT = '$items($prevNode.name, $prevNode.outputIndex, $prevNode.runIndex)';
const OF_INPUT = new Map([
	['all', WHOLE_INPUT],
	['first', `${WHOLE_INPUT}[0]`],
	['last', `${WHOLE_INPUT}.at(-1)`],
]);

export const functionItem: Migration<{ functionCode: string }> = {
	type: base('functionItem'),
	migrate({ node, values, workflow }) {
		const rewrite = new Rewrite(values.functionCode, workflow);
		const { script, prelude } = rewrite;
		requireObjectReaders(workflow, node);

		if (script.uses('item').length > 0) {
			const isShared = script.uses('$json', '$data', '$input').length > 0 && rewrite.changesData;
			const value = isShared ? 'JSON.parse(JSON.stringify($json))' : '$json';
			// As `this.item` it may also stand beside a variable of that name.
			const isDeclared = script.uses('item').every((use) => use.node.type === 'Identifier');
			prelude.add(`${isDeclared ? 'let ' : 'this.'}item = ${value};`);
		}
		// Each item had a sandbox of its own, and in the Code node all share one.
		const undeclared = script.globals.filter(
			({ name, isWrite }) => isWrite && !/^(item$|\$)/.test(name),
		);
		const names = new Set(undeclared.map(({ name }) => name));
		if (names.size > 0) prelude.add(`let ${[...names].join(', ')};`);

		keepWholeInput(rewrite);
		keepReturns(rewrite);
		for (const [name, code] of Object.entries(FILE_FUNCTIONS)) rewrite.provide(name, code);
		return { successor: codeNode('each', rewrite.code), notes: rewrite.notes };
	},
};

function keepWholeInput({ script, edits }: Rewrite): void {
	for (const { name, node } of script.uses('$input', '$items', '$item')) {
		const [first, second] = script.chainFrom(node);
		const read = OF_INPUT.get(keyOf(first) ?? '');
		if (name === '$input' && read && second?.type === 'CallExpression') {
			edits.push(replacing(second, read));
		}
		if (first?.type !== 'CallExpression') continue;
		if (name === '$items' && first.arguments.length === 0)
			edits.push(replacing(first, WHOLE_INPUT));
		if (name === '$item' && keyOf(second) === '$json' && first.arguments.length === 1) {
			const { start, end } = replacing(second, '');
			const index = replacing(first.arguments[0], '');
			edits.push(
				{ start, end: index.start, text: `${WHOLE_INPUT}[` },
				{ start: index.end, end, text: '].json' },
			);
		}
	}
}

function keepReturns(rewrite: Rewrite): void {
	const { script, edits, postlude } = rewrite;
	const name = rewrite.freshName('asItem');
	const isItemKept = !script.uses('item').some(({ isWrite }) => isWrite);
	let needsFunction = false;
	for (const statement of script.returnsOf()) {
		const value = statement.argument;
		if (!value || (value.type === 'Literal' && value.value === null)) {
			edits.push(replacing(statement, NOTHING));
		} else if (isListOrPlain(script, value)) {
			throw listAsJson();
		} else if (
			value.type === 'ObjectExpression' ||
			(isItemKept && script.isGlobal(value, 'item'))
		) {
			rewrite.wrap(value, '{ json: ', ', binary: $input.item.binary }');
		} else {
			rewrite.wrap(value, `${name}(`, ')');
			needsFunction = true;
		}
	}
	// The Code node would drop the item without a word.
	const last = script.root.body?.body.findLast(({ type }) => !/^(Function|Empty)/.test(type));
	if (last?.type !== 'ReturnStatement' && last?.type !== 'ThrowStatement')
		postlude.unshift(NOTHING);
	if (needsFunction) postlude.push(asItem(name));
}
