// Seeded orders of 12 columns, about 76 bytes a row, with their true total.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../../scripts/lib/steps');
const { assertTotal, measureProcess } = require('./measure');
const { WORK } = require('./peers');

const HEADER =
	'order_id order_date customer_id region channel product quantity unit_price discount_rate revenue returned note'.split(
		' ',
	);
const REGIONS = ['North', 'South', 'East', 'West', 'Centre'];
const CHANNELS = ['Web', 'Store', 'Phone', 'Partner'];
const DAYS = Array.from({ length: 1096 }, (_, day) =>
	new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10),
);

function* orderRows(count, totals) {
	let seed = 20_260;
	const draw = (size) => {
		seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
		return Math.floor((seed / 2 ** 32) * size);
	};
	const skewed = (size) => Math.min(draw(size), draw(size));
	for (let id = 1; id <= count; id++) {
		const [units, priceCents, percentOff] = [1 + draw(9), 200 + draw(50_000), 5 * draw(7)];
		const cents = Math.round(units * priceCents * (1 - percentOff / 100));
		totals.cents += cents;
		const who = [`O-${id}`, DAYS[draw(DAYS.length)], `C${draw(50_000)}`];
		const what = [REGIONS[skewed(5)], CHANNELS[skewed(4)], `Product ${1 + skewed(200)}`];
		const amounts = [units, priceCents / 100, percentOff / 100, cents / 100];
		yield [
			...who,
			...what,
			...amounts,
			draw(20) ? 'no' : 'yes',
			draw(10) ? '' : 'Ring twice, then leave it',
		];
	}
}

function writeCsv(file, rows) {
	fs.writeFileSync(file, `${HEADER}\n`);
	let lines = [];
	const flush = () => fs.appendFileSync(file, lines.join(''));
	for (const row of rows) {
		lines.push(`${row.map((cell) => (String(cell).includes(',') ? `"${cell}"` : cell))}\n`);
		if (lines.length < 20_000) continue;
		flush();
		lines = [];
	}
	flush();
}

function writeWorkbook(file, rows) {
	const XLSX = require('xlsx');
	const withDates = [...rows].map((row) => row.with(1, new Date(row[1])));
	const sheet = XLSX.utils.aoa_to_sheet([HEADER, ...withDates], { dense: true, UTC: true });
	XLSX.writeFile(XLSX.utils.book_new(sheet, 'Orders'), file, { compression: true, bookSST: true });
}

/** Written once, and kept. */
function ordersFile(count, extension = 'csv') {
	const file = path.join(WORK, `orders-${count}.${extension}`);
	const totalFile = `${file}.total`;
	if (!fs.existsSync(totalFile)) {
		const totals = { cents: 0 };
		(extension === 'csv' ? writeCsv : writeWorkbook)(file, orderRows(count, totals));
		fs.writeFileSync(totalFile, String(totals.cents / 100));
	}
	return { file, revenue: Number(fs.readFileSync(totalFile, 'utf8')) };
}

/** `clearsight dashboard`, with its headline checked. */
async function measureCommand({ file, revenue }) {
	const out = path.join(WORK, 'out');
	const result = await measureProcess([
		path.join(ROOT, 'dist/cli/main.js'),
		'dashboard',
		file,
		'--out',
		out,
	]);
	assertTotal(
		JSON.parse(fs.readFileSync(path.join(out, 'dashboard.json'), 'utf8')).kpis[0].value,
		revenue,
	);
	return result;
}

module.exports = { measureCommand, ordersFile };
