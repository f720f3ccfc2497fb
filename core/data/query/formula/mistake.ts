import { ClearsightError } from '../../../common/errors';

const AROUND = 30;

/** An error that quotes the formula with a mark at the place, which survives any layout. */
export function mistake(
	text: string,
	at: number | undefined,
	problem: string,
	advice: string,
	code = 'invalid_formula',
): ClearsightError {
	return new ClearsightError(`${problem}, ${placeIn(text, at)}`, advice, code);
}

function placeIn(text: string, at: number | undefined): string {
	const from = Math.max(0, (at ?? 0) - AROUND);
	const to = (at ?? AROUND) + AROUND;
	const [lead, tail] = [from > 0 ? '…' : '', to < text.length ? '…' : ''];
	const quoted =
		at === undefined
			? `in: ${text.slice(0, to)}`
			: `at character ${at + 1} of: ${lead}${text.slice(from, at)}▶${text.slice(at, to)}`;
	return `${quoted}${tail}`.replace(/\s+/g, ' ');
}
