import { parseTime } from '../cells/duration';
import { Grid } from '../grid/grid';
import { TEXT_TAG, type CellStyle } from '../grid/styles';
import type { Job } from '../job';
import { checkCount, LIMITS } from '../limits';
import { rereadable, type Sheet } from './sheets';
import { reportUncalculated } from './uncalculated';
import { attributesOf, piecesEndingIn, unescaped } from './xml';
import { checkUnpackedSize, damagedWorkbook, unpack, type ZipEntry } from './zip';

const ELEMENT = /<(table:table(?:-row|-cell|-column)?|table:covered-table-cell)(\s[^<>]*|\/)?>/g;
const HIDDEN_STYLE =
	/<style:style\s([^<>]*)>\s*<style:table-properties[^<>]*table:display="false"/g;

const isHidden = (attributes: Map<string, string>): boolean =>
	/^(?:collapse|filter)$/.test(attributes.get('visibility') ?? '');

class OdsSheet {
	readonly grid = new Grid();
	private cells = 0;
	private row = 0;
	private column = 0;
	/** Equal rows and cells are written once, with a count. */
	private rowRepeats = 0;
	private describedColumns = 0;

	constructor(
		readonly name: string,
		readonly hidden: boolean,
	) {}

	async countCells(): Promise<number> {
		return this.cells;
	}

	startRow(attributes: Map<string, string>): void {
		this.row += this.rowRepeats;
		this.rowRepeats = Number(attributes.get('number-rows-repeated') ?? 1);
		this.column = 0;
		if (isHidden(attributes)) this.grid.hideRows(this.row, this.row + this.rowRepeats - 1);
	}

	describeColumns(attributes: Map<string, string>): void {
		const first = this.describedColumns;
		this.describedColumns += Number(attributes.get('number-columns-repeated') ?? 1);
		if (isHidden(attributes)) this.grid.hideColumns(first, this.describedColumns - 1);
	}

	async addCell(attributes: Map<string, string>, content: string, job: Job): Promise<void> {
		const { grid, row, column, rowRepeats } = this;
		const count = (name: string): number => Number(attributes.get(`number-${name}`) ?? 1);
		const repeats = count('columns-repeated');
		this.column += repeats;
		const [text, style] = cellValue(attributes, content);
		if (text === '') {
			if (
				attributes.has('formula') &&
				!attributes.has('value-type') &&
				!content.includes('<text:p')
			)
				grid.markUncalculated(row);
			return;
		}
		const [bottom, right] = [
			row + count('rows-spanned') - 1,
			column + count('columns-spanned') - 1,
		];
		if (bottom > row || right > column) grid.merge({ top: row, left: column, bottom, right });
		const tag = style ? grid.styles.tagOf(style) : TEXT_TAG;
		checkCount((this.cells += repeats * rowRepeats), 'cells');
		if (repeats * rowRepeats === 1) return grid.put(row, column, text, tag);
		await job.inSlices(repeats * rowRepeats, (from, to) => {
			for (let at = from; at < to; at++)
				grid.put(row + Math.floor(at / repeats), column + (at % repeats), text, tag);
		});
	}
}

function cellValue(attributes: Map<string, string>, content: string): [string, CellStyle?] {
	const type = attributes.get('value-type');
	const value = attributes.get(
		type === 'float' || type === 'currency' || type === 'percentage' ? 'value' : `${type}-value`,
	);
	// A format that pads with zeros makes the number a code.
	const padded = type === 'float' && /<text:p>(0\d{2,})</.exec(content)?.[1];
	if (padded && Number(padded) === Number(value)) return [padded];
	if (type === 'float' || type === 'currency')
		return [value ?? '', { type: 'number', currency: attributes.get('currency') }];
	if (type === 'percentage') return [value ?? '', { type: 'percent' }];
	if (value && (type === 'date' || type === 'boolean')) return [value];
	const seconds = type === 'time' ? parseTime(value ?? '')?.seconds : undefined;
	if (seconds !== undefined)
		return [String(seconds), { type: seconds >= 0 && seconds < 86_400 ? 'clock' : 'duration' }];
	const paragraphs = content
		.slice(Math.max(0, content.lastIndexOf('</office:annotation>')))
		.split('</table:table-cell>')[0]
		.replace(/<text:(?:s|tab)\b[^<>]*>/g, ' ')
		.replace(/<\/text:p>|<text:line-break\/>/g, '\n');
	return [unescaped(paragraphs.replace(/<[^<>]*>/g, '')).trim()];
}

/** Streams an OpenDocument spreadsheet, which keeps all its sheets in one part. */
export async function readOds(content: ZipEntry, job: Job): Promise<Sheet[]> {
	const sheets = await rereadable(() => scanSheets(content, job));
	return sheets.map((sheet) => ({
		...sheet,
		async read(reader) {
			const grid = await sheet.read(reader);
			reportUncalculated(grid, reader);
			return grid;
		},
	}));
}

async function scanSheets(content: ZipEntry, job: Job): Promise<OdsSheet[]> {
	checkUnpackedSize(content.size, LIMITS.unpackedBytes);
	const sheets: OdsSheet[] = [];
	const hiddenStyles = new Set<string | undefined>();
	for await (const xml of piecesEndingIn('table-row', unpack(content, job))) {
		if (sheets.length === 0)
			for (const [, style] of xml.matchAll(HIDDEN_STYLE))
				hiddenStyles.add(attributesOf(style).get('name'));
		const tags = [...xml.matchAll(ELEMENT)];
		for (const [index, tag] of tags.entries()) {
			const [whole, name, written = ''] = tag;
			const attributes = attributesOf(written);
			if (name === 'table:table')
				sheets.push(
					new OdsSheet(
						attributes.get('name') ?? '',
						hiddenStyles.has(attributes.get('style-name')),
					),
				);
			else if (name === 'table:table-row') sheets.at(-1)?.startRow(attributes);
			else if (name === 'table:table-column') sheets.at(-1)?.describeColumns(attributes);
			else {
				const inside = written.endsWith('/')
					? ''
					: xml.slice(tag.index + whole.length, tags[index + 1]?.index);
				await sheets.at(-1)?.addCell(attributes, inside, job);
			}
		}
	}
	if (sheets.length === 0) throw damagedWorkbook();
	return sheets;
}
