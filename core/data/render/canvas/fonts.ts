import { randomUUID } from 'node:crypto';
import { GlobalFonts, type FontKey } from '@napi-rs/canvas';
import { builtPath } from '../../../common/assets';
import { ClearsightError } from '../../../common/errors';

const OWN_FAMILY = 'Report Sans';
const OWN_FILES = { 400: 'NotoSans-Regular.ttf', 600: 'NotoSans-SemiBold.ttf' };

let ownFontsRegistered = false;

function registerOwnFonts(): void {
	if (ownFontsRegistered) return;
	for (const [weight, file] of Object.entries(OWN_FILES)) {
		const path = builtPath('assets', 'fonts', file);
		if (!GlobalFonts.registerFromPath(path, OWN_FAMILY, { weight })) {
			throw new ClearsightError(
				`The font file ${path} is missing or damaged`,
				'Install the package again.',
				'font_missing',
			);
		}
	}
	ownFontsRegistered = true;
}

function registerSupplied(font: Uint8Array, family: string, position: number): FontKey {
	// Fonts are shared by all threads and known by their bytes. A tail of its own, which font
	// readers ignore, keeps one run from removing a font that another is drawing with.
	const key = GlobalFonts.register(Buffer.concat([font, Buffer.from(family)]), family);
	if (key) return key;
	throw new ClearsightError(
		`Font file ${position + 1} could not be read as a font`,
		'Supply a TrueType or OpenType file (.ttf, .otf or .ttc).',
		'invalid_font',
	);
}

/** Runs `work` with a CSS list of font families: the package's own, then those supplied. */
export function withFonts<Result>(
	supplied: Uint8Array[] | undefined,
	work: (fontFamily: string) => Result,
): Result {
	registerOwnFonts();
	const families = [OWN_FAMILY];
	const keys: FontKey[] = [];
	try {
		supplied?.forEach((font, position) => {
			const family = `Supplied ${randomUUID()}`;
			keys.push(registerSupplied(font, family, position));
			families.push(family);
		});
		return work(families.map((family) => `"${family}"`).join(', '));
	} finally {
		if (keys.length) GlobalFonts.removeBatch(keys);
	}
}
