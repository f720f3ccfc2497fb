import type { Pen } from '../charts/pen';

const MOST_EXAMPLES = 8;
const NO_CHARACTER = '\uffff';
const NEEDS_NO_CHECK = /[ -~\p{White_Space}\p{Default_Ignorable_Code_Point}]/gu;

/** A warning when some of `text` would be drawn as empty boxes, since no font has it. */
export function glyphWarnings({ context, fontFamily }: Pen, text: string): string[] {
	context.font = `400 100px ${fontFamily}`;
	const shape = (character: string): string => {
		const box = context.measureText(character);
		return [box.width, box.actualBoundingBoxAscent, box.actualBoundingBoxRight].join();
	};
	const emptyBox = shape(NO_CHARACTER);
	const characters = [...new Set(text.replace(NEEDS_NO_CHECK, ''))];
	const missing = characters.filter((character) => shape(character) === emptyBox);
	if (missing.length === 0) return [];
	const more = missing.length - MOST_EXAMPLES;
	const examples =
		missing.slice(0, MOST_EXAMPLES).join(' ') + (more > 0 ? ` and ${more} more` : '');
	return [
		`No font here has these characters, so the PDF and the pictures show boxes for them: ${examples}. ` +
			'Supply a font file that has them, such as the Noto font for their script, or install one on this machine and restart.',
	];
}
