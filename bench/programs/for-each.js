// Prints the seconds from a file to its page or, given a column, to a page for each of its 200 values.
const assert = require('node:assert');
const fs = require('node:fs');
const { buildDashboard, buildDashboards, readTable, renderDashboard } = require('../..');

async function main(file, forEach) {
	const started = performance.now();
	const table = await readTable(fs.readFileSync(file));
	const reports = forEach
		? await buildDashboards(table, { forEach })
		: [{ dashboard: await buildDashboard(table) }];
	for (const { dashboard } of reports) await renderDashboard(dashboard, 'html');
	console.log((performance.now() - started) / 1000);
	assert.equal(reports.length, forEach ? 200 : 1);
}

main(...process.argv.slice(2));
