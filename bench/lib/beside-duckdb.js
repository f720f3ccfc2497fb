const { compare, measureProcess, program, target } = require('./measure');
const { measureCommand, ordersFile } = require('./orders');

async function besideDuckDb(rows, runs) {
	const orders = ordersFile(rows);
	const peer = (name) => () => measureProcess([program(name), orders.file]);
	const contenders = {
		'clearsight dashboard': () => measureCommand(orders),
		'DuckDB: load, SUMMARIZE, four groupings': peer('duckdb'),
		'papaparse: parse only': peer('papaparse'),
	};
	const [ours, duckdb] = await compare(contenders, runs);
	target("Times DuckDB's time", ours.seconds / duckdb.seconds, { atMost: 1.1 });
	target("Times DuckDB's memory", ours.megabytes / duckdb.megabytes, { atMost: 1 });
}

module.exports = { besideDuckDb };
