const { requirePeer } = require('../lib/peers');

const GROUPINGS = ['region', 'channel', 'product', "date_trunc('month', order_date)"];

async function main(file) {
	const connection = await requirePeer('@duckdb/node-api').DuckDBConnection.create();
	await connection.run('CREATE TABLE orders AS SELECT * FROM read_csv($1)', [file]);
	await connection.runAndReadAll('SUMMARIZE orders');
	for (const key of GROUPINGS) {
		await connection.runAndReadAll(`SELECT ${key}, sum(revenue) FROM orders GROUP BY 1`);
	}
}

main(process.argv[2]);
