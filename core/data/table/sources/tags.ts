// HTML and XML as a stream of tags and text. No tree is built, so memory does not grow with the file.
import { LIMITS, megabytes, tooLarge } from '../limits';

export type Attributes = Record<string, string | undefined>;

/** Names are in lower case, and in XML without their prefix. */
export interface TagSink {
	open(name: string, attributes: Attributes): void;
	close(name: string): void;
	text(text: string): void;
}

export function checkHeld(length: number): void {
	if (length <= LIMITS.cellBytes) return;
	throw tooLarge(
		`The file has a cell or tag of more than ${megabytes(LIMITS.cellBytes)}.`,
		'Check that the file is a table.',
	);
}

export async function scanTags(
	chunks: AsyncIterable<Buffer>,
	decode: (chunk?: Buffer) => string,
	xmlMode: boolean,
	sink: TagSink,
): Promise<void> {
	const { Tokenizer } = await import('htmlparser2');
	/** The text from `offset` on. All before `used` has been passed on. */
	let [held, offset, used] = ['', 0, 0];
	let [tag, attribute, value] = ['', '', ''];
	let attributes: Attributes = {};
	const take = (start: number, end: number): string =>
		held.slice(start - offset, (used = end) - offset);
	const nameAt = (start: number, end: number): string => {
		const name = take(start, end).toLowerCase();
		return xmlMode ? name.slice(name.indexOf(':') + 1) : name;
	};
	const skip = (_start: number, end: number): void => void (used = end);
	const tokenizer = new Tokenizer(
		{ xmlMode },
		{
			onopentagname: (start, end) => void ([tag, attributes] = [nameAt(start, end), {}]),
			onattribname: (start, end) => void ([attribute, value] = [nameAt(start, end), '']),
			onattribdata: (start, end) => void (value += take(start, end)),
			onattribentity: (point) => void (value += String.fromCodePoint(point)),
			onattribend: () => void (attributes[attribute] = value),
			onopentagend: () => sink.open(tag, attributes),
			onselfclosingtag() {
				sink.open(tag, attributes);
				if (xmlMode) sink.close(tag);
			},
			onclosetag: (start, end) => sink.close(nameAt(start, end)),
			ontext: (start, end) => sink.text(take(start, end)),
			ontextentity(point, end) {
				used = end;
				sink.text(String.fromCodePoint(point));
			},
			oncdata: (start, end, closing) => sink.text(take(start, end - closing)),
			oncomment: skip,
			ondeclaration: skip,
			onprocessinginstruction: skip,
			onend() {},
		},
	);
	const write = (text: string): void => {
		[held, offset] = [held.slice(used - offset) + text, used];
		checkHeld(held.length + value.length);
		tokenizer.write(text);
	};
	for await (const chunk of chunks) write(decode(chunk));
	write(decode());
	tokenizer.end();
}
