// Tells legacy encodings apart by how much like a real language each one's reading looks.

export interface Guess {
	encoding: string;
	/** False where another encoding gives a different text that looks as likely. */
	sure: boolean;
}

type Scorer = (text: string, bytes: Buffer) => number;

const SYMBOLS = '€£¥°§©®™«»–—‘’‚“”„…•·×±²³µ½¼¾ºª¿¡№´\u00a0';

/** `alphabets` are the letters beyond ASCII of each language that uses the code page. */
function alphabetic(latin: boolean, ...alphabets: string[]): Scorer {
	return (text) => {
		const words =
			text.match(/[A-Za-z\u0080-\uffff]+/g)?.filter((word) => /[^A-Za-z]/.test(word)) ?? [];
		const scores = alphabets.map((alphabet) => {
			let [good, all] = [0, 0];
			for (const word of words) {
				const foreign = word.replace(/[A-Za-z]/g, '');
				const shaped = looksLikeWord(word, latin);
				for (const character of foreign) {
					all++;
					if (SYMBOLS.includes(character)) good += isSymbolInPlace(word, character) ? 1 : 0;
					else if (shaped) good += letterWeight(alphabet, character, latin);
				}
			}
			return good / all;
		});
		return Math.max(...scores);
	};
}

function isSymbolInPlace(word: string, symbol: string): boolean {
	const at = word.indexOf(symbol);
	const inside = at > 0 && at < word.length - 1;
	return (
		'’´–—\u00a0'.includes(symbol) || (!inside && word.replace(/[A-Za-z\u00a0]/g, '').length <= 2)
	);
}

/** In another script, the letters after the space are the rarer ones. */
function letterWeight(alphabet: string, letter: string, latin: boolean): number {
	const at = alphabet.indexOf(letter === 'İ' ? letter : letter.toLowerCase());
	if (at < 0) return latin && /\p{L}/u.test(letter) ? 0.4 : 0;
	return latin || at < alphabet.indexOf(' ') ? 1 : 0.6;
}

function looksLikeWord(word: string, latin: boolean): boolean {
	if (/\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-zß]\p{Lu}{2}|\p{Lu}{2}[^\P{Ll}a-zß]/u.test(word)) return false;
	if (!latin) return word.length > 1 && !/[A-Za-z]/.test(word);
	return (word.length === 1 || /[A-Za-z]/.test(word)) && !/[^A-Za-z]{4}/.test(word);
}

/** Scores by the share of characters from the part of the set that holds the everyday ones. */
function doubleByte(isCommon: (lead: number, trail: number) => boolean): Scorer {
	return (text, bytes) => {
		if (text.includes('\ufffd')) return 0;
		let [good, all] = [0, 0];
		for (let at = 0; at < bytes.length; at++) {
			if (bytes[at] < 0x80) continue;
			all++;
			// An accented letter inside a Latin word pairs up with its neighbour by chance.
			const inWord = bytes[at + 1] < 0x80 && !(bytes[at + 2] >= 0x80) && !(bytes[at - 2] >= 0x80);
			if (!inWord) good += isCommon(bytes[at], bytes[at + 1]) ? 1 : 0.4;
			at++;
		}
		return good / all;
	};
}

const within = (byte: number, low: number, high: number): boolean => byte >= low && byte <= high;
const WESTERN = [
	'äöüßé',
	'àâçèéêëîïôùûœ',
	'áéíñóúü',
	'áàâãçéêíóôõú',
	'àèéìòù',
	'åäöé',
	'æøåé',
	'áðéíóúþæö',
];

// In a tie the earlier wins. Korean is before Chinese, whose common range includes Korean's.
const CODE_PAGES: [string, Scorer][] = [
	['windows-1252', alphabetic(true, ...WESTERN)],
	[
		'windows-1250',
		alphabetic(true, 'ąćęłńóśźż', 'áčďéěíňóřšťúůýžľôä', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'),
	],
	['windows-1254', alphabetic(true, 'çğıİöşüâ')],
	['shift_jis', doubleByte((lead) => within(lead, 0x81, 0x98))],
	['euc-kr', doubleByte((lead, trail) => within(lead, 0xb0, 0xc8) && trail > 0xa0)],
	[
		'gbk',
		doubleByte(
			(lead, trail) => (within(lead, 0xb0, 0xd7) || within(lead, 0xa1, 0xa3)) && trail > 0xa0,
		),
	],
	['big5', doubleByte((lead) => within(lead, 0xa1, 0xc6))],
	['windows-1251', alphabetic(false, 'оеаинтсрвлкмдпуяыьгзбі чйхжшюцщэфъёїє')],
	['windows-1253', alphabetic(false, 'αοειτνσςρκπμλυηάέίόή ωδγχθφβξζψύώϊ')],
	['windows-1255', alphabetic(false, 'יוהלארתבמשנםעדק חכפסןגטצזךףץ')],
	['windows-1256', alphabetic(false, 'اليمونرتبةعدسفهكق أحجشطصىخإثضزذغظءئآؤ')],
	['windows-1257', alphabetic(true, 'ąčęėįšųūž', 'āčēģīķļņšūž')],
	['macintosh', alphabetic(true, ...WESTERN)],
];

export const DOUBLE_BYTE = ['shift_jis', 'euc-kr', 'gbk', 'big5'];

export function decoderFor(encoding: string): (bytes: Uint8Array) => string {
	const decoder = new TextDecoder(encoding);
	// Unless it is streaming, Node reads windows-1252 as Latin-1 and loses the euro sign.
	return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** `sample` is text with bytes beyond ASCII that is not UTF-8. */
export function guessCodePage(sample: Buffer): Guess {
	const readings = CODE_PAGES.map(([encoding, scorer], rank) => {
		const text = decoderFor(encoding)(sample);
		// Western files are the commonest, and often hold names from several languages at once.
		return {
			encoding,
			text,
			score: (scorer(text, sample) || 0) + (rank === 0 ? 0.08 : -rank * 0.002),
		};
	}).sort((a, b) => b.score - a.score);
	const [best] = readings;
	const rival = readings.find(({ text }) => text !== best.text);
	return {
		encoding: best.encoding,
		sure: best.score > 0.7 && best.score - (rival?.score ?? 0) > 0.05,
	};
}
