import { isRecord } from '../../../../common/records';
import type { Rule } from '../../rule';
import { pinnedIn } from './pinned';

interface Kind {
	one: string;
	many: string;
	/** `field` is in lower case, with letters only. */
	find(text: string, field: string): string[];
}

const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@(?:[a-z\d-]{1,63}\.){1,5}[a-z]{2,24}\b/gi;
/** Addresses that are made up, belong to a role or a machine, or are file names such as `logo@2x.png`. */
const NOBODYS =
	/^(?:no-?reply|do-?not-?reply|info|support|hello|contact|sales|admin|team|notifications?|test|user|name|email|git|j(?:ohn|ane)[._]?doe)@|[@.](?:example|test|acme|domain|company|email|gserviceaccount)\.[a-z]+$|\.(?:example|test|invalid|localhost|png|jpe?g|gif|svg|webp)$|calendar\.google\.com$/i;
const TEST_CARDS = /^(?:(?:4242)+|41{15}|40{8}\d+|5{8}4444|378282246310005)$/;

const digitsOf = (text: string): string => text.replace(/\D/g, '');
const inField =
	(name: RegExp, value: RegExp): Kind['find'] =>
	(text, field) =>
		name.test(field) && value.test(text) ? [text] : [];

function passesLuhn(digits: string): boolean {
	const weighed = [...digits].reverse().map((digit, place) => Number(digit) * (1 + (place % 2)));
	return weighed.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

function isIban(text: string): boolean {
	const plain = text.replaceAll(' ', '');
	const digits = (plain.slice(4) + plain.slice(0, 4)).replace(/[A-Z]/g, (letter) =>
		String(parseInt(letter, 36)),
	);
	return BigInt(digits) % 97n === 1n;
}

const KINDS: Kind[] = [
	{
		one: 'email address',
		many: 'email addresses',
		find: (text) =>
			(text.includes('@') ? (text.match(EMAIL) ?? []) : []).filter((each) => !NOBODYS.test(each)),
	},
	{
		one: 'phone number',
		many: 'phone numbers',
		find: inField(/(?:phone|mobile|^tel)(?:number)?$/, /^\+?(?:[ ().-]{0,2}\d){7,15}$/),
	},
	{
		// One id in ten passes the checksum, so a bare run of digits counts only under a telling name.
		one: 'payment card number',
		many: 'payment card numbers',
		find: (text, field) =>
			(
				text.match(
					/card|^cc|^pan$/.test(field)
						? /^[3-6](?:[ -]?\d){13,15}$/g
						: /(?<![\w-])[3-6]\d{3}([ -])\d{4}\1\d{4}\1\d{4}(?![\w-])/g,
				) ?? []
			)
				.map(digitsOf)
				.filter((digits) => passesLuhn(digits) && !TEST_CARDS.test(digits)),
	},
	{
		one: 'bank account number',
		many: 'bank account numbers',
		find: (text) =>
			(
				text.match(/(?<![\w/+])[A-Z]{2}\d{2}(?: ?[A-Z\d]{4}){3,7}(?: ?\d{1,3})?(?![\w/+])/g) ?? []
			).filter(isIban),
	},
	{
		one: 'identity number',
		many: 'identity numbers',
		find: inField(
			/^ssn$|socialsecurity(?:number)?$|passport(?:number|no)?$|nationalid$/,
			/\d.*\d.*\d/,
		),
	},
	{
		one: 'date of birth',
		many: 'dates of birth',
		find: inField(/^dob$|birth(?:day|date)?$/, /\d{4}/),
	},
];

function eachText(
	value: unknown,
	field: string,
	visit: (text: string, field: string) => void,
): void {
	if (typeof value === 'string' || typeof value === 'number') visit(String(value), field);
	else if (Array.isArray(value)) for (const entry of value) eachText(entry, field, visit);
	else if (isRecord(value)) {
		for (const [key, entry] of Object.entries(value)) {
			eachText(entry, key.toLowerCase().replace(/[^a-z]/g, ''), visit);
		}
	}
}

export const pinnedPersonalData: Rule = {
	id: 'pinned-personal-data',
	category: 'security',
	severity: 'suggestion',
	type: 'security',
	docs: 'Email addresses, phone numbers, card, bank account or identity numbers, or dates of birth in pinned data. They are counted, never quoted. Addresses at example domains and of roles such as `support@` do not count.',
	example: '"pinData": { "Webhook": [{ "json": { "email": "ada@example.com" } }] }',
	needsWorkflow: true,
	workflow({ workflow, report }) {
		for (const { node, subject, items } of pinnedIn(workflow)) {
			const found = KINDS.map((kind) => ({ ...kind, values: new Set<string>() }));
			eachText(items, '', (text, field) => {
				for (const { find, values } of found)
					for (const each of find(text, field)) values.add(each);
			});
			const counts = found
				.filter(({ values }) => values.size > 0)
				.map(({ one, many, values: { size } }) => `${size} ${size === 1 ? one : many}`);
			if (counts.length === 0) continue;
			report({
				node,
				property: 'pinData',
				message: `${subject} holds what looks like personal data (${counts.join(', ')}), which goes into every export. Unpin it, or put made-up values in its place.`,
			});
		}
	},
};
