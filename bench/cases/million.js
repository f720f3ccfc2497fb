const { compare, measureProcess, program, target } = require('../lib/measure');
const { measureCommand, ordersFile } = require('../lib/orders');

module.exports = async () => {
	const orders = ordersFile(1_000_000);
	const [ours, duckdb] = await compare({
		'clearsight dashboard': () => measureCommand(orders),
		'DuckDB: load, SUMMARIZE, four groupings': () =>
			measureProcess([program('duckdb'), orders.file]),
		'papaparse: parse only': () => measureProcess([program('papaparse'), orders.file]),
	});
	target("Times DuckDB's time", ours.seconds / duckdb.seconds, { atMost: 2 });
	target('Peak MB', ours.megabytes, { atMost: 400 });
};
