import { transformSync } from 'esbuild';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { buildDashboard } from '../../../../core/data/dashboard';
import { ENGLISH } from '../../../../core/data/language';
import { compile } from '../../../../core/data/language/translator';
import { planCharts } from '../../../../core/data/plan';
import { profileTable } from '../../../../core/data/profile';
import { renderDashboard } from '../../../../core/data/render';
import { Pen } from '../../../../core/data/render/charts/pen';
import { readTable } from '../../../../core/data/table';
import { orders } from '../../../support/page';

// Every message in Cyrillic letters, so that a Latin word is the user's or was never a message.
beforeAll(() => {
	const cyrillic = (letter) => String.fromCharCode(0x42f + (letter.charCodeAt(0) % 32));
	const disguise = (_, part) =>
		part?.type === 0 ? { ...part, value: part.value.replace(/[a-z]/gi, cyrillic) } : part;
	for (const [key, message] of Object.entries(ENGLISH.messages)) {
		ENGLISH.messages[key] = JSON.parse(JSON.stringify(compile(message, 'en').getAst()), disguise);
	}
	ENGLISH.language = 'ru';
});

const csv = (rows) =>
	[Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join(';')).join('\n');

const TABLES = {
	'a year of orders': csv(orders(500).slice(0, 480)),
	'a step and a weekly pattern': csv(
		orders(400).map((row, at) => ({
			Date: new Date(Date.UTC(2025, 0, 1 + Math.floor(at / 4))).toISOString().slice(0, 10),
			Region: row.Region,
			Revenue: (at > 200 ? 900 : 300) + (Math.floor(at / 4) % 7) * 60 + row.Profit,
		})),
	),
	'an untidy export with no dates': `Export\n\n${csv(
		orders(60).map(({ Product, Revenue, Profit }, at) => ({
			Product: at % 9 ? Product : '',
			Revenue: at === 5 ? '#REF!' : Revenue,
			Profit,
		})),
	)}`,
	'a run log': csv(
		Array.from({ length: 90 }, (_, at) => ({
			flow: ['Alpha', 'Beta', 'Gamma'][at % (at < 45 ? 3 : 2)],
			state: at === 3 ? 'zombie' : at > 60 && at % 2 ? 'crashed' : 'ok',
			began: new Date(Date.UTC(2025, 0, 1, 6 * at, 7)).toISOString(),
			elapsed_seconds: at > 50 ? 9 : 2,
			mode: at % 7 ? 'webhook' : 'cli',
			exception: at > 60 && at % 2 ? `Refused ${at}` : '',
		})),
	),
	'three rows': csv(orders(3)),
	'no rows': 'Region;Revenue',
};

const NAMES_OF_FORMATS = 'CSV UTF';
const wordsOf = (text) => text.toLowerCase().match(/[a-z]{2,}/g) ?? [];

/** What `plan/` names without the catalogue: the title, the row, the cards and the measures. */
function planNames({ title, row_noun, kpis, charts, measure }) {
	const measures = [measure, ...charts.flatMap(({ spec }) => spec.measures)];
	const labels = [...kpis, ...measures].map(({ label }) => label);
	return [title, row_noun.one, row_noun.many, ...labels].join(' ');
}

function readable(markup) {
	const shown = markup.replace(/<(script|style|code)[^]*?<\/\1>/g, '');
	const spoken = shown.match(/(?<=\s(?:title|alt|placeholder|aria-label)=")[^"]*/g) ?? [];
	return [shown.replace(/<[^>]*>/g, ' '), ...spoken].join(' ').replace(/&#?\w+;/g, ' ');
}

function componentOf(source) {
	const module = { exports: {} };
	const { code } = transformSync(source, { loader: 'jsx', format: 'cjs' });
	new Function('module', 'require', code)(module, require);
	return createElement(module.exports.default);
}

async function textsOf(dashboard) {
	const render = async (format) =>
		(await renderDashboard(dashboard, format)).map(({ data }) => data.toString());
	const write = jest.spyOn(Pen.prototype, 'write');
	const [[page], [jsx]] = [await render('html'), await render('jsx')];
	const [mail, plain, markdown, envelope] = await render('email');
	await render('png');
	await render('pdf');
	const drawn = write.mock.calls.flatMap(([lines]) => lines).join(' ');
	write.mockRestore();
	return {
		page: readable(page),
		component: readable(renderToStaticMarkup(componentOf(jsx))),
		email: [readable(mail), plain, markdown, JSON.parse(envelope).subject].join(' '),
		drawn,
		rationales: dashboard.charts.map(({ rationale }) => rationale).join(' '),
	};
}

test.each(Object.entries(TABLES))('no English is left in any format of %s', async (_, text) => {
	const table = await readTable(Buffer.from(text));
	const plan = await planCharts(profileTable(table), { table });
	const dashboard = await buildDashboard(table, { plan, locale: 'ru-RU' });
	const { rationales, ...texts } = await textsOf(dashboard);
	const known = new Set(wordsOf([text, planNames(plan), NAMES_OF_FORMATS].join(' ')));
	const strangers = (shown) => [...new Set(wordsOf(shown))].filter((word) => !known.has(word));

	expect(strangers(rationales)).toEqual([]);
	for (const [format, shown] of Object.entries(texts)) {
		expect(shown).toMatch(/[а-я]{4}/);
		expect({ format, english: strangers(shown) }).toEqual({ format, english: [] });
	}
});
