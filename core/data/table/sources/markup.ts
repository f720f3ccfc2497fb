// Banks and older systems often save an HTML table or Excel's 2003 XML under the name .xls.
import { isUtf8 } from 'node:buffer';
import type { Job } from '../job';
import { LIMITS } from '../limits';
import { chunksOf, collect, upTo, type Bytes } from './bytes';
import { decoderFor, guessCodePage } from './code-pages';
import { decodeMixed } from './encoding';
import { HtmlPage } from './html';
import { readOds } from './ods';
import { notATable } from './other-files';
import { NOT_THE_EXPORT, refuseErrorPage } from './server-errors';
import { rereadable, type Sheet } from './sheets';
import { scanTags, type TagSink } from './tags';
import { XmlWorkbook, type XmlSheet } from './xml-2003';
import { damagedWorkbook } from './zip';

const MARKUP =
	/^\s*<(?:\?xml|!doctype|!--|(?:html|head|body|meta|style|table|div|workbook|svg)[\s>])/i;
const SAMPLE_BYTES = 65_536;
const MIXED = 'mixed';

export const looksLikeMarkup = (start: string): boolean => MARKUP.test(start);

export async function readMarkup(bytes: Bytes, job: Job): Promise<Sheet[]> {
	const content = await collect(upTo(LIMITS.wholeWorkbookBytes, bytes.chunks));
	const start = bytes.head.toString('latin1');
	const encoding = job.decided.encoding ? 'utf-8' : encodingOf(content, start);
	if (encoding === MIXED) job.warn(job.t('files.notUtf8'));
	const isWorkbook = /<(?:\w+:)?Workbook[\s>]/.test(start);
	const scan = async <T extends TagSink>(sink: T): Promise<T> => {
		await scanTags(chunksOf(content, job), streamDecoder(encoding), isWorkbook, sink);
		return sink;
	};
	const isOpenDocument = /<office:document\s/.test(start);
	job.decided.format = isWorkbook || isOpenDocument ? 'xml' : 'html';
	if (isOpenDocument)
		return await readOds({ size: content.length, packed: content, deflated: false }, job);

	return await rereadable(async () => {
		const sheets = isWorkbook
			? sheetsOf(await scan(new XmlWorkbook()))
			: tablesOf(await scan(new HtmlPage()), start);
		return sheets.map((sheet) => ({ ...sheet, countCells: async () => sheet.cells }));
	});
}

function sheetsOf({ sheets, isComplete }: XmlWorkbook): XmlSheet[] {
	if (sheets.length === 0 || !isComplete) throw damagedWorkbook();
	return sheets;
}

function tablesOf(page: HtmlPage, start: string): XmlSheet[] {
	page.end();
	if (page.tables.length === 0 && !/<html|<!doctype html|<table/i.test(start))
		throw notATable('an XML document');
	if (page.tables.length === 0) throw notATable('a web page with no table in it', NOT_THE_EXPORT);
	refuseErrorPage(page);
	return page.tables.map(({ grid, cells }, at) => {
		return { name: `Sheet${at + 1}`, hidden: false, grid, cells };
	});
}

/** What the file declares is believed only if it is not UTF-8, since tools convert without saying. */
function encodingOf(content: Buffer, start: string): string {
	if (isUtf8(content)) return 'utf-8';
	const first = content.findIndex((byte) => byte > 0x7f);
	const sample = content.toString('latin1', Math.max(0, first - 20), first + SAMPLE_BYTES);
	const words = (sample.match(/[A-z]{0,20}[\x80-\xff][@-\xff]*/g) ?? []).map((word) =>
		Buffer.from(`${word} `, 'latin1'),
	);
	if (words.filter((word) => isUtf8(word)).length * 2 >= words.length) return MIXED;
	try {
		const { encoding } = new TextDecoder(/(?:charset|encoding)=["']?([\w-]+)/i.exec(start)?.[1]);
		if (!encoding.startsWith('utf-')) return encoding;
	} catch {
		// An unknown name says nothing.
	}
	return guessCodePage(Buffer.concat(words)).encoding;
}

function streamDecoder(encoding: string): (chunk?: Buffer) => string {
	if (encoding !== MIXED) {
		const decoder = new TextDecoder(encoding);
		return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
	}
	let rest = Buffer.alloc(0);
	return (chunk) => {
		const bytes = chunk ? Buffer.concat([rest, chunk]) : rest;
		const end = (chunk && bytes.findLastIndex((byte) => byte < 0x80) + 1) || bytes.length;
		rest = bytes.subarray(end);
		return decodeMixed(bytes.subarray(0, end), decoderFor('windows-1252'));
	};
}
