// Prints the seconds of each round of file to all six formats, in one process.
const fs = require('node:fs');
const { buildDashboard, readTable, renderDashboard } = require('../..');

async function main(file) {
	for (let round = 0; round < 8; round++) {
		const started = performance.now();
		const dashboard = await buildDashboard(await readTable(fs.readFileSync(file)));
		for (const format of ['html', 'pdf', 'png', 'jsx', 'email', 'json']) {
			await renderDashboard(dashboard, format);
		}
		console.log((performance.now() - started) / 1000);
	}
}

main(process.argv[2]);
