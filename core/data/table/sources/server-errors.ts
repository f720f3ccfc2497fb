// A download that failed is often saved all the same, under the export's name.
import { ClearsightError } from '../../../common/errors';
import { quoted } from '../examples';
import type { HtmlPage } from './html';
import { isObject } from './json-shapes';

export const NOT_THE_EXPORT =
	'If it was downloaded, check that the address gives the file itself and not a sign-in or error page.';

const MOST_LINES = 10;
const REASONS =
	'bad request|unauthori[sz]ed|forbidden|not found|method not allowed|request time-?out|too many requests|' +
	'internal server error|not implemented|bad gateway|service (?:temporarily )?unavailable|gateway time-?out';
const FAILURE = new RegExp(
	`^(?:HTTP\\S* )?(?:(?:error|status)(?: code)?:? )?(?:[45]\\d\\d\\W{1,3})?(?:${REASONS}|access denied)(?:[.!]?$|: )` +
		'|^(?:(?:fatal )?error(?: code)?(?::| [45]\\d\\d\\b)|an error (?:has )?occurred|upstream connect error)' +
		'|^(?:invalid|missing|expired) (?:api key|(?:access )?token|credentials)|^rate limit exceeded',
	'i',
);
const SIGN_IN = /\b(?:(?:sign|log)[ -]?[io]n|session|anmeld\w+|connexion|iniciar sesi)/i;
/** All that the usual error bodies hold: OAuth's, Google's, Spring's, RFC 9457 and the like. */
const ERROR_FIELD =
	/^(?:errors?_?(?:code|description|message|type|uri)?|message|msg|code|status_?(?:code)?|details?|title|type|instance|success|ok|timestamp|path|data|(?:request|trace|correlation)_?id|documentation_url|category)$/i;

function serverError(what: string, said: string): ClearsightError {
	return new ClearsightError(
		`The file is ${what}, and not a table${said.trim() && `: ${quoted(said.trim())}`}.`,
		'The download failed. Check the address and the credentials in the step that fetched it.',
		'server_error',
	);
}

/** For the whole of a short text. A lone "Error: …" may head a column, so it needs few lines under it. */
export function refuseErrorText(text: string): void {
	const lines = text.trim().split(/\s*\n\s*/, MOST_LINES + 1);
	const fields = lines.slice(0, 2).map((line) => line.split(/[,;\t|]/).length);
	const isTable = fields[0] > 1 && fields[0] === fields[1];
	if (lines.length <= MOST_LINES && !isTable && FAILURE.test(lines[0]))
		throw serverError("a server's error message", lines[0]);
}

/** For a record that is all there is. */
export function refuseErrorRecord(record: unknown): void {
	if (!isObject(record) || !Object.keys(record).every((key) => ERROR_FIELD.test(key))) return;
	const { error, errors, status, statusCode, code, success, ok, data } = record;
	if (Array.isArray(data) ? data.length > 0 : data) return;
	const cause = (Array.isArray(errors) ? errors[0] : errors) || error;
	const said = [
		isObject(cause) ? cause.message : cause,
		record.message,
		record.detail,
		record.title,
	]
		.filter((each) => typeof each === 'string')
		.join(': ');
	const isFailed =
		[status, statusCode, code].some((each) => /^(?:[45]\d\d|error)$/.test(String(each))) ||
		success === false ||
		ok === false;
	if ((cause && typeof cause !== 'number') || isFailed || FAILURE.test(said))
		throw serverError("a server's error message", said);
}

/** Such pages lay out a form or a message with a table, which has no column of figures. */
export function refuseErrorPage({ tables, title, asksPassword }: HtmlPage): void {
	const hasData = tables.some(({ grid }) => {
		if (grid.rowCount > MOST_LINES) return true;
		const rows = Array.from({ length: grid.rowCount }, (_, row) => grid.texts(row));
		return rows.filter((texts) => texts.some((text) => /^\P{L}*\d\P{L}*$/u.test(text))).length > 1;
	});
	if (hasData) return;
	const isForm = tables.some(({ hasFields }) => hasFields);
	if (asksPassword || (isForm && SIGN_IN.test(title))) throw serverError('a sign-in page', title);
	if (FAILURE.test(title.trim())) throw serverError("a server's error page", title);
}
