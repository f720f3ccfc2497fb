import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from 'xlsx';
import { node } from './workflows';

const REGIONS = ['North', 'South', 'East', 'West'];

/** Orders whose totals are kept in whole cents as they are made, apart from any reader. */
export function makeOrders(count, seed = 1) {
	let state = seed * 7919;
	const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
	const centsByRegion = Object.fromEntries(REGIONS.map((region) => [region, 0]));
	const rows = Array.from({ length: count }, (_, index) => {
		const [region, cents] = [REGIONS[below(4)], 500 + below(90_000)];
		centsByRegion[region] += cents;
		return {
			Order: `A-${index + 1}`,
			Date: new Date(Date.UTC(2025, 0, 1 + below(365))).toISOString().slice(0, 10),
			Region: region,
			Units: 1 + below(9),
			Revenue: cents / 100,
		};
	});
	const lines = [Object.keys(rows[0]), ...rows.map(Object.values)];
	return {
		rows,
		csv: `${lines.join('\n')}\n`,
		workbook() {
			const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(lines), 'Orders');
			return XLSX.write(book, { type: 'buffer', bookType: 'xlsx' });
		},
		units: rows.reduce((sum, row) => sum + row.Units, 0),
		revenue: Object.values(centsByRegion).reduce((sum, cents) => sum + cents) / 100,
		revenueIn: (region) => centsByRegion[region] / 100,
	};
}

/** A node that reads `content`, which is put in n8n's folder for it. */
export function fileNode(n8n, fileName, content, field = 'data') {
	const fileSelector = join(n8n.files, fileName);
	writeFileSync(fileSelector, content);
	return node('File', 'readWriteFile', 1, { fileSelector, options: { dataPropertyName: field } });
}

/** A node that puts out these items. */
export function itemsNode(items) {
	return node('Items', 'code', 2, { jsCode: `return ${JSON.stringify(items)};` });
}

export const rowsNode = (rows) => itemsNode(rows.map((json) => ({ json })));
