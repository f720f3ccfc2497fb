import type { Migration } from '../migration';
import { aiTransform } from './ai-transform';
import { cron } from './cron';
import { functionNode } from './function';
import { functionItem } from './function-item';
import { htmlExtract } from './html-extract';
import { httpTool } from './http-tool';
import { iCalendar } from './icalendar';
import { interval } from './interval';
import { itemLists } from './item-lists';
import { manualChatTrigger } from './manual-chat-trigger';
import { moveBinaryData } from './move-binary-data';
import { readBinaryFile } from './read-binary-file';
import { readBinaryFiles } from './read-binary-files';
import { readPdf } from './read-pdf';
import { workflowTrigger } from './workflow-trigger';
import { writeBinaryFile } from './write-binary-file';

const ALL: Migration<never>[] = [
	aiTransform,
	cron,
	functionNode,
	functionItem,
	htmlExtract,
	httpTool,
	iCalendar,
	interval,
	itemLists,
	manualChatTrigger,
	moveBinaryData,
	readBinaryFile,
	readBinaryFiles,
	readPdf,
	workflowTrigger,
	writeBinaryFile,
];

export const MIGRATIONS = new Map(ALL.map((migration) => [migration.type, migration]));
