import { base, cannot, newNode, requireSeparateFiles, type Migration } from '../migration';
import { reshapeEach } from '../reshape';
import { isExpression } from '../../../common/expression';

export const readBinaryFiles: Migration<{ fileSelector: string; dataPropertyName: string }> = {
	type: base('readBinaryFiles'),
	migrate(old) {
		const { fileSelector, dataPropertyName } = old.values;
		requireSeparateFiles(old.workflow);
		if (!isExpression(fileSelector) && /[@+!?*]\(/.test(fileSelector)) {
			throw cannot('The new node does not know patterns such as @(a|b).');
		}
		return {
			// Version 1.1 fails where no file matches.
			successor: newNode('readWriteFile', 1, {
				fileSelector,
				options: { dataPropertyName, literalBrackets: false },
			}),
			settings: { executeOnce: true },
			after: reshapeEach(old, 'Read Binary Files gave the files and no fields.', [
				'json: {}',
				'binary: item.binary',
			]),
		};
	},
};
