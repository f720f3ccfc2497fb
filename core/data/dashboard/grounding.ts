import { NUMBER_WORD } from '../plan/model/number-words';
import { sentencesOf } from './sentences';

/** What a model was told. */
export interface Grounds {
	texts: string[];
	/** Placeholders that it may use, and what each stands for. */
	placeholders?: Map<string, string>;
}

const PLACEHOLDER = /\[\[.*?\]\]/g;

// A figure with its sign of currency and its unit: 12% is not 12, nor $1.2M $1.2B.
const UNIT = String.raw`%|[kmbt]n?\b|x\b|×|percent|per cent|points?|pts|times|thousand|million|billion|ms\b|s\b|min\b|h\b|hours?|days?|weeks?|months?|quarters?|years?`;
const FIGURE = new RegExp(
	String.raw`(\p{Sc}?)(\p{N}+(?:[.,:'’\u00a0]\p{N}+)*)(?:[\s-]?(${UNIT}))?`,
	'giu',
);

interface Figure {
	sign: string;
	digits: string;
	unit: string;
}

function figuresIn(text: string): Figure[] {
	const inDigits = [...text.matchAll(FIGURE)].map(([, sign, digits, unit = '']) => ({
		sign,
		digits,
		unit: unit
			.toLowerCase()
			.replace(/^per ?cent$/, '%')
			.replace(/(?<=...)s$/, ''),
	}));
	const inWords = text.replace(FIGURE, ' ').match(NUMBER_WORD) ?? [];
	return [
		...inDigits,
		...inWords.map((word) => ({ sign: '', digits: word.toLowerCase(), unit: '' })),
	];
}

/** The sentences of a model's text in which every number is one that it was given. */
export function groundedText(text: string, { texts, placeholders }: Grounds): string {
	const known = texts.flatMap(figuresIn);
	const isKnown = ({ sign, digits, unit }: Figure): boolean =>
		known.some(
			(each) => each.digits === digits && each.unit === unit && (!sign || each.sign === sign),
		);
	return sentencesOf(text.replace(/\s+/g, ' '), texts)
		.filter((sentence) =>
			(sentence.match(PLACEHOLDER) ?? []).every((name) => placeholders?.has(name)),
		)
		.filter((sentence) => figuresIn(sentence.replace(PLACEHOLDER, ' ')).every(isKnown))
		.map((sentence) => sentence.replace(PLACEHOLDER, (name) => placeholders?.get(name) ?? name))
		.join(' ');
}
