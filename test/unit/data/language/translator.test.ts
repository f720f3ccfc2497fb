import { bareName } from '../../../../core/data/language/words';
import { ENGLISH, translatorFor } from '../../../../core/data/language';
import { createTranslator } from '../../../../core/data/language/translator';

const ORDER = { one: 'order', many: 'orders' };

test('plural forms follow the language, and numbers the locale', () => {
	const t = translatorFor({ locale: 'fr-FR' });
	expect([0, 1, 1.5].map((count) => t.counted(count, ORDER))).toEqual([
		'0 orders',
		'1 order',
		'1,5 orders',
	]);
	expect(translatorFor({ locale: 'de-DE' }).counted(1204, ORDER)).toBe('1.204 orders');
});

test("what a catalogue lacks is said in English, with English's plural forms", () => {
	const messages = {
		'common.list': '{first} et {last}',
		'own.days': '{n, plural, one {# jour} other {# jours}}',
	};
	const t = createTranslator('fr-FR', [{ language: 'fr', messages }, ENGLISH]);
	expect(t.list(['A', 'B', 'C'])).toBe('A, B et C');
	expect(t.find('own.days', { n: 0 })).toBe('0 jour');
	expect(t.counted(0, ORDER)).toBe('0 orders');
});

test("a user's text is never read as a message", () => {
	const names = ["{count} '{' #", '<b>{x, plural,'];
	expect(translatorFor().list(names)).toBe("{count} '{' # and <b>{x, plural,");
});

test('a computed key may be missing', () => {
	const t = translatorFor();
	expect(['common.list', 'common.none', 'constructor'].map(t.has)).toEqual([true, false, false]);
	expect(t.find('common.none')).toBeUndefined();
});

test('figures in a message are written as everywhere else', () => {
	const messages = { both: '{n, number} is {share, number, percent}' };
	const t = createTranslator('en-US', [{ language: 'en', messages }]);
	expect(t.find('both', { n: 1234567, share: 0.99996 })).toBe('1,234,567 is 99.996%');
});

test('a name is taken out of its label, wherever the language puts it', () => {
	const t = createTranslator('fr-FR', [
		{ language: 'fr', messages: { 'measures.total': '{name} au total' } },
	]);
	const labels = ['Ventes au total', 'Total Sales'];
	expect(labels.map((label) => bareName(label, 'total', t))).toEqual(['Ventes', 'Total Sales']);
});
