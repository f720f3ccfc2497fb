import { isUtf8 } from 'node:buffer';
import { ClearsightError, messageOf } from '../../../common/errors';
import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import { LIMITS, megabytes, tooLarge } from '../limits';
import { listed } from '../examples';
import { after, type Bytes } from './bytes';
import { decoderFor } from './code-pages';
import { decodeMixed } from './encoding';
import { checkHeap } from './heap';
import { RecordWriter } from './records';

const [BACKTICK, QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
	Buffer.from('`"\\,[]{}');
/** The text, and the objects made of it. */
const HEAP_PER_BYTE = 10;
// Strings are matched too, so that nothing inside one is touched.
const AWKWARD_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])|NaN|-?Infinity/g;
/** A comment, or the code fence that a model puts around its answer. */
const LEADING_REMARKS = /^(?:\s*(?:\/\/|```).*\n)*/;

export function looksLikeJson(head: Buffer): boolean {
	const start = head.toString('utf8', 0, 4096).replace(LEADING_REMARKS, '');
	return /^\s*(?:\{\s*(?:"|\})|\[\s*(?:[[{"]|\]\s*$|(?:-?[\d.]+|null|true|false)\s*(?:,|\]\s*$)))/.test(
		start,
	);
}

/** Reads a JSON list, or one value a line, without holding more than a chunk of records at once. */
export async function readJson(bytes: Bytes, job: Job): Promise<Grid> {
	const head = bytes.head.toString('latin1');
	const start = head.replace(LEADING_REMARKS, '');
	const listPerLine = /^\s*\[[^\n]*\][ \t\r]*\n\s*\[/.test(start);
	const isList = /^\s*\[/.test(start) && !listPerLine;
	const writer = new RecordWriter(job);
	const splitter = new JsonSplitter(isList ? 1 : 0);
	const misencoded: number[] = [];
	const add = (piece: Buffer): void => {
		if (piece[0] === BACKTICK) return;
		const position = writer.count + 1;
		checkHeap(piece.length * HEAP_PER_BYTE, 'One JSON value');
		if (!isUtf8(piece)) misencoded.push(position);
		writer.add(parseRecord(decodeMixed(piece, decoderFor('windows-1252')), position));
	};
	for await (const chunk of after(head.length - start.length, bytes.chunks))
		splitter.split(chunk).forEach(add);
	splitter.split(Buffer.from('\n')).forEach(add);
	if (!splitter.isComplete())
		throw invalidJson(`The JSON is cut off in record ${writer.count + 1}.`);
	if (misencoded.length > 0) {
		job.warn(
			job.t('files.notUtf8In', { count: misencoded.length, numbers: listed(misencoded, job.t) }),
		);
	}
	job.decided.format = isList || /^\s*\{\s*\n/.test(start) ? 'json' : 'jsonl';
	return await writer.finish();
}

function invalidJson(message: string): ClearsightError {
	return new ClearsightError(
		message,
		'Export the file again, or mend that record.',
		'invalid_json',
	);
}

function parseRecord(text: string, position: number): unknown {
	// JSON.parse would round a 19-digit id, and refuse the NaN that Python writes.
	if (/[:,[]\s*-?(?:\d{16}|NaN|Infinity)/.test(text)) {
		text = text.replace(AWKWARD_TOKEN, (token) => (token[0] === '"' ? token : `"${token}"`));
	}
	try {
		return JSON.parse(text);
	} catch (error) {
		throw invalidJson(`Record ${position} is not valid JSON: ${messageOf(error)}`);
	}
}

/** Finds where each value at one depth of nesting starts and ends. */
class JsonSplitter {
	private depth = 0;
	private inString = false;
	private escaped = false;
	private inRecord = false;
	private pending: Buffer[] = [];
	private pendingLength = 0;

	constructor(private readonly recordDepth: number) {}

	isComplete(): boolean {
		return this.depth === 0 && !this.inRecord;
	}

	split(chunk: Buffer): Buffer[] {
		const records: Buffer[] = [];
		let start = 0;
		const close = (end: number): void => {
			const tail = chunk.subarray(start, end);
			records.push(this.pending.length > 0 ? Buffer.concat([...this.pending, tail]) : tail);
			[this.pending, this.pendingLength, this.inRecord] = [[], 0, false];
		};
		for (let at = 0; at < chunk.length; at++) {
			const byte = chunk[at];
			if (this.inString) {
				if (byte === QUOTE && !this.escaped) this.inString = false;
				this.escaped = byte === BACKSLASH && !this.escaped;
				continue;
			}
			const closes = byte === CLOSE_LIST || byte === CLOSE_OBJECT;
			if (this.depth <= this.recordDepth) {
				const between = byte <= 32 || byte === COMMA || closes;
				if (between && this.inRecord) close(at);
				const opensList = byte === OPEN_LIST && this.depth < this.recordDepth;
				if (!between && !opensList && !this.inRecord) [start, this.inRecord] = [at, true];
			}
			if (byte === QUOTE) this.inString = true;
			else if (byte === OPEN_LIST || byte === OPEN_OBJECT) this.depth++;
			else if (closes && --this.depth === this.recordDepth) close(at + 1);
		}
		if (this.inRecord) this.hold(chunk.subarray(start));
		return records;
	}

	private hold(part: Buffer): void {
		this.pending.push(part);
		this.pendingLength += part.length;
		if (this.pendingLength <= LIMITS.recordBytes) return;
		throw tooLarge(
			`One JSON value is larger than ${megabytes(LIMITS.recordBytes)}.`,
			'Save the rows as a plain JSON list or as JSON Lines.',
		);
	}
}
