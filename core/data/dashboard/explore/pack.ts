import { magnitudeOf } from '../../query/engine/decimals';

/** Numbers as text where they are short decimals, and as they are otherwise. */
export type Packed = string | number[];

// No character needs escaping in JSON or HTML. The second half says that more digits follow.
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const BASE = DIGITS.length / 2;
const DIGIT_OF_CHAR = new Uint8Array(128);
[...DIGITS].forEach((char, digit) => (DIGIT_OF_CHAR[char.charCodeAt(0)] = digit));

const AS_DIFFERENCES = 1;
const AS_RUNS = 2;

/**
 * The text is whole numbers of varying length: a mode, a scale, a common factor, then the values
 * in whichever is shortest of plain, differences, runs, or runs of differences.
 */
export function pack(values: ArrayLike<number>): Packed {
	const { scale, largest } = magnitudeOf(values);
	if (scale === 0 || largest * scale > 1e15) return Array.from(values);
	const wholes = new Float64Array(values).map((value) => Math.round(value * scale));
	const factor = wholes.reduce(greatestCommonDivisor, 0) || 1;
	const plain = wholes.map((whole) => whole / factor);
	const differences = plain.map((whole, index) => whole - (index ? plain[index - 1] : 0));
	const forms = [plain, differences, runsOf(plain), runsOf(differences)];
	const lengths = forms.map(textLength);
	const mode = lengths.indexOf(Math.min(...lengths));
	return textOf(Float64Array.of(mode, scale, factor)) + textOf(forms[mode]);
}

export function unpack(packed: Packed): Float64Array {
	if (typeof packed !== 'string') return Float64Array.from(packed);
	const numbers = numbersOf(packed);
	const [mode, scale, factor] = numbers.splice(0, 3);
	let previous = 0;
	return Float64Array.from(mode & AS_RUNS ? expandRuns(numbers) : numbers, (number) => {
		previous = mode & AS_DIFFERENCES ? previous + number : number;
		return (previous * factor) / scale;
	});
}

/** The characters that a whole number of about this size takes. */
export function packedLength(size: number): number {
	let length = 1;
	for (let rest = Math.abs(size) * 2; rest >= BASE; rest /= BASE) length++;
	return length;
}

function textLength(numbers: Float64Array): number {
	return numbers.reduce((length, number) => length + packedLength(number), 0);
}

function greatestCommonDivisor(a: number, b: number): number {
	return a === 1 || b === 0 ? a : greatestCommonDivisor(Math.abs(b), a % Math.abs(b));
}

function runsOf(numbers: Float64Array): Float64Array {
	const runs = new Float64Array(numbers.length * 2);
	let end = 0;
	for (const number of numbers) {
		if (end === 0 || runs[end - 2] !== number) runs[(end += 2) - 2] = number;
		runs[end - 1]++;
	}
	return runs.subarray(0, end);
}

function expandRuns(runs: number[]): number[] {
	const numbers: number[] = [];
	for (let index = 0; index < runs.length; index += 2) {
		for (let count = runs[index + 1]; count > 0; count--) numbers.push(runs[index]);
	}
	return numbers;
}

function textOf(numbers: Float64Array): string {
	const bytes = new Uint8Array(textLength(numbers));
	let length = 0;
	for (const number of numbers) {
		let rest = number < 0 ? -2 * number - 1 : 2 * number;
		for (; rest >= BASE; rest = Math.floor(rest / BASE)) {
			bytes[length++] = DIGITS.charCodeAt(BASE + (rest % BASE));
		}
		bytes[length++] = DIGITS.charCodeAt(rest);
	}
	return new TextDecoder().decode(bytes.subarray(0, length));
}

function numbersOf(text: string): number[] {
	const numbers: number[] = [];
	let folded = 0;
	let place = 1;
	for (let index = 0; index < text.length; index++) {
		const digit = DIGIT_OF_CHAR[text.charCodeAt(index)];
		folded += (digit % BASE) * place;
		place *= BASE;
		if (digit >= BASE) continue;
		numbers.push(folded % 2 ? -(folded + 1) / 2 : folded / 2);
		folded = 0;
		place = 1;
	}
	return numbers;
}
