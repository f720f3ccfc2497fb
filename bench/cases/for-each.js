const { measureProcess, program, target } = require('../lib/measure');
const { ordersFile } = require('../lib/orders');

module.exports = async () => {
	const { file } = ordersFile(100_000);
	const seconds = async (...column) =>
		Number((await measureProcess([program('for-each'), file, ...column])).printed);
	const [one, all] = [await seconds(), await seconds('product')];
	console.log(`100,000 rows: one page ${one.toFixed(2)} s, 200 pages ${all.toFixed(2)} s`);
	target('Times as long', all / one, { atMost: 20 });
};
