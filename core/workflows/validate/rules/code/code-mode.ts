import type { Rule } from '../../rule';
import { placeIn } from '../../wording';
import { codeModeOf } from '../code-node';

export const codeMode: Rule = {
	id: 'code-mode',
	category: 'code',
	severity: 'error',
	type: 'invalid_expression',
	docs: "What the Code node's mode forbids: `$input.all()`, `.first()`, `.last()`, `.itemMatching()` and `items` when it runs once for each item, and `item` when it runs once for all. The node fails.",
	example:
		'"mode": "runOnceForEachItem", "jsCode": "return { total: $input.item.json.price * 2 };"',
	code(script, { node, report }) {
		const mode = codeModeOf(node);
		if (!mode) return;
		const other = mode === 'each' ? 'runOnceForAllItems' : 'runOnceForEachItem';
		const tell = (what: string, offset: number): void => {
			const advice = `Use ${mode === 'each' ? '$input.item' : '$input.all()'}, or set "mode" to ${other}.`;
			report({
				message: `${placeIn(script, offset)} uses ${what}, which is not available in this mode. ${advice}`,
			});
		};

		const absent = script.uses.find(
			({ name, guard }) => name === (mode === 'each' ? 'items' : 'item') && guard !== 'tested',
		);
		if (absent) tell(`"${absent.name}"`, absent.start);

		// n8n searches the text, so a mention in a comment counts if any line of code has that word.
		const found = mode === 'each' && /\$input\.(first|last|all|itemMatching)/.exec(script.source);
		const hasWord = (line: string): boolean =>
			!!found && line.includes(found[1]) && !/^\s*(\/\/|\/\*|\*)/.test(line);
		if (found && script.source.split('\n').some(hasWord)) tell(`${found[0]}()`, found.index);
	},
};
