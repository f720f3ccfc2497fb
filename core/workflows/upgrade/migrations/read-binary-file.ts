import { isExpression } from '../../../common/expression';
import { feedersOf } from '../graph';
import { base, cannot, newNode, requireSeparateFiles, type Migration } from '../migration';
import { reshapeEach } from '../reshape';
import { literal } from '../script/parse';
import { splitTemplate } from '../script/scripts-in';

const WILDCARDS = /[*?{}]|^!/;

export const readBinaryFile: Migration<{ filePath: string; dataPropertyName: string }> = {
	type: base('readBinaryFile'),
	migrate(old) {
		const { filePath, dataPropertyName } = old.values;
		requireSeparateFiles(old.workflow);
		const texts = isExpression(filePath) ? splitTemplate(filePath.slice(1)) : [filePath];
		if (texts.some((text, index) => index % 2 === 0 && WILDCARDS.test(text))) {
			throw cannot('Its path has a character that the new node reads as a pattern.');
		}
		// The input is reached by the name of its node, so several are first led through one.
		const feeders = feedersOf(old.workflow, old.node.name);
		const before =
			feeders.length > 1 ? { name: old.nameFor('input'), ...newNode('noOp', 1, {}) } : undefined;
		const source = (before ?? feeders[0])?.name;
		const input =
			source === undefined ? '{ json: {} }' : `$(${literal(source)}).itemMatching(index)`;
		return {
			successor: newNode('readWriteFile', 1.1, {
				fileSelector: filePath,
				options: { dataPropertyName },
			}),
			before,
			after: reshapeEach(old, 'Read Binary File added the file to the item that came in.', [
				`json: ${input}.json`,
				`binary: { ...${input}.binary, ...item.binary }`,
			]),
			renamed: { filePath: 'fileSelector' },
			notes: texts.length > 1 ? ['In the path, the new node reads * ? { } as a pattern.'] : [],
		};
	},
};
