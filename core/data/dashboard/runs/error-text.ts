import { REDACTED, redactText } from '../../../common/secrets';
import { translatorFor } from '../../language';
import { clipped } from '../../language/words';

const LONGEST_READ = 4000;
const LONGEST_SHOWN = 160;
const ADDRESS = '[address]';
const PATH = '[path]';
const URLS = /\b[a-z][a-z\d+.-]{1,20}:\/\/[^\s"]*[^\s.,;:)"'\\]/gi;
const JSON_START = /\{\s*\\?["']|\[\s*[{"]|<(?:!doctype|html|\?xml)/i;
const JSON_MESSAGE = /"(?:message|error_description|detail|error)"\s*:\s*"((?:[^"\\]|\\.)+)"/;

const REMOVALS: [pattern: RegExp, replacement: string][] = [
	[/\s+at (?:async |new )?(?:[\w$.<>[\] ]{1,200} \()?\S*[a-z>]:\d+:\d+.*/, ''],
	[/\s*\[(?:line|item) \d+[^\]]*\]/g, ''],
	[/[^\s"'<(]{1,100}@[\w-]+(?:\.[\w-]+)+/g, ADDRESS],
	[/\?[^\s=?]{1,100}=\S*/g, ''],
	[/\b(?:\d{1,3}(?:\.\d{1,3}){3}|localhost)(?::\d+)?/g, ADDRESS],
	[/(?<![\w:])\[?(?=[\da-f:]*::|(?:[\da-f]+:){7})[\da-f:]{3,}\]?(?::\d+)?(?!\w)/gi, ADDRESS],
	[/(?<=\b(?:ENOTFOUND|EAI_AGAIN|ECONN[A-Z]+|ETIMEDOUT) )[\w.-]+(?::\d+)?/g, ADDRESS],
	[
		/\b(?:[a-z\d-]{1,63}\.){1,8}(?:com|net|org|io|co|ai|app|dev|cloud|local|internal|eu|de|uk|fr|nl|es|br|ru|ch|au|ca)\b(?::\d+)?(?:\/\S*)?/g,
		ADDRESS,
	],
	[/(?<![\w\]])(?:[A-Za-z]:)?(?:[/\\][\w.@%-]+){2,}/g, PATH],
	[/\b(\w*(?:token|key|secret|password|pwd)\s*=\s*)[^\s,;]+/gi, `$1${REDACTED}`],
	[/\b((?:token|api.?key|secret|password):\s*|bearer )(?=\S*\d)[^\s,;]+/gi, `$1${REDACTED}`],
	[/(?<![\w-])(?=[\w*+/-]*\d)(?=[\w*+/-]*[a-z])[\w*+/-]{16,}=*/gi, REDACTED],
];

/** An error as a client may read it: one line, with no trace, JSON, key, address or query. */
export function readableError(raw: string, t = translatorFor()): string {
	const text = withoutJson(redactText(raw.slice(0, LONGEST_READ).replace(URLS, ADDRESS)).trim());
	const lines = text.split(/\r?\n/).filter((line) => line.trim());
	// Python puts the cause under its trace, and others above it.
	const line = (/^Traceback/.test(text) ? lines.at(-1) : lines[0]) ?? '';
	const plain = REMOVALS.reduce((rest, [pattern, by]) => rest.replace(pattern, by), line);
	const worded = plain.replaceAll(ADDRESS, t('runs.address')).replaceAll(PATH, t('runs.path'));
	return clipped(worded.replace(/\s+/g, ' ').trim(), LONGEST_SHOWN) || t('runs.unreadable');
}

function withoutJson(text: string): string {
	const start = text.search(JSON_START);
	if (start < 0) return text;
	const body = text.slice(start);
	// n8n quotes a service's reply, so that its JSON may be escaped once more.
	const json = /^\{\s*\\/.test(body) ? body.replace(/\\(["\\])/g, '$1') : body;
	const message = JSON_MESSAGE.exec(json)?.[1].replace(/\\n/g, '\n').replace(/\\(.)/g, '$1');
	const before = text.slice(0, start).replace(/[\s"':=-]+$/, '');
	return [before, message?.split(JSON_START)[0]].filter(Boolean).join(': ');
}

/** Errors that differ only in an id, a count or a quoted value have one cause. HTTP codes count. */
export function causeOf(readable: string): string {
	return readable
		.toLowerCase()
		.replace(/"[^"]*\d[^"]*"|'[^']*\d[^']*'/g, '#')
		.replace(/\d+(?:\.\d+)?/g, (digits, at: number, text: string) => {
			const isHttpCode =
				/^[45]\d\d$/.test(digits) && /(^|status|code|http|error)\W*$/.test(text.slice(0, at));
			return isHttpCode ? digits : '#';
		});
}
