import { shortName } from '../../../catalog';
import type { Rule } from '../../rule';

const SUCCESSORS = new Map([
	['function', 'Code'],
	['functionItem', 'Code'],
	['cron', 'Schedule Trigger'],
	['interval', 'Schedule Trigger'],
	['htmlExtract', 'HTML'],
	['itemLists', 'Split Out, Aggregate, Sort, Limit or Remove Duplicates'],
	['moveBinaryData', 'Convert to File or Extract from File'],
	['spreadsheetFile', 'Convert to File or Extract from File'],
	['readPDF', 'Extract from File'],
	['readBinaryFile', 'Read/Write Files from Disk'],
	['readBinaryFiles', 'Read/Write Files from Disk'],
	['writeBinaryFile', 'Read/Write Files from Disk'],
	['toolHttpRequest', 'HTTP Request Tool'],
	['manualChatTrigger', 'Chat Trigger'],
]);

export const retiredNode: Rule = {
	id: 'retired-node',
	category: 'advice',
	severity: 'suggestion',
	type: 'deprecated',
	docs: 'A node that still runs, but that the editor no longer offers.',
	example: '"type": "n8n-nodes-base.code" in place of "n8n-nodes-base.function"',
	node({ description, type }, { report }) {
		if (!description.hidden) return;
		const successor = SUCCESSORS.get(shortName(type)) ?? 'a current node';
		report({
			property: 'type',
			message: `n8n no longer offers "${description.displayName}". Replace it with ${successor}.`,
		});
	},
};
