import { PDFDocument } from '@napi-rs/canvas';
import { ClearsightError } from '../../../common/errors';
import type { Dashboard, Section } from '../../dashboard/types';
import { play, prepared, record, type Drawing } from '../canvas/drawing';
import { skipWarning, studioFor, type Skipped, type Studio } from '../canvas/figure';
import { withFonts } from '../canvas/fonts';
import { glyphWarnings } from '../canvas/glyphs';
import { loadLogo, type Logo } from '../canvas/logo';
import { oneLine, Pen } from '../charts/pen';
import { withWarnings } from '../files';
import type { RenderedFile, RenderOptions } from '../types';
import { emptyMessage, ownNotes, subtitle } from '../captions';
import { BODY, paragraph, section, SMALL, type Block, type Sheet } from './block';
import { commentary } from './commentary';
import { chartRows } from './figures';
import { footer, header } from './header';
import { kpiCards } from './kpis';
import { barelySpills, paginate, type Page } from './paginate';
import { definitions, findings, reading, recommendations } from './prose';
import { tableSection } from './table';

/** In points. */
const PAPERS = { A4: { width: 595, height: 842 }, Letter: { width: 612, height: 792 } };
const MARGIN = { side: 40, top: 38, bottom: 50 };
/** Points to a pixel. The tighter one is for a report that only just spills onto another page. */
const SCALE = { usual: 0.72, tight: 0.65 };

type Paper = (typeof PAPERS)['A4'];

function paperNamed(name: keyof typeof PAPERS): Paper {
	if (Object.hasOwn(PAPERS, name)) return PAPERS[name];
	throw new ClearsightError(
		`"${name}" is not a paper size`,
		'Choose A4 or Letter.',
		'unknown_paper',
	);
}

function report(sheet: Sheet, dashboard: Dashboard, charts: Block[]): Block[] {
	const { meta, details } = dashboard;
	// With too few rows for charts, the rows themselves are the picture.
	const tables = [...dashboard.tables, ...(meta.layout === 'cards' && details ? [details] : [])];
	const prose = [...findings(sheet, dashboard), ...recommendations(sheet, dashboard)];
	return [
		...commentary(sheet, meta),
		...paragraph(sheet, ownNotes(dashboard).join(' '), { ...SMALL, colour: sheet.theme.muted }),
		...kpiCards(sheet, dashboard.kpis),
		...paragraph(
			sheet,
			emptyMessage(meta) || dashboard.summary,
			{ ...BODY, size: 13 },
			{ gap: 18 },
		),
		// What a busy reader needs comes first, and the evidence after it.
		...charts.slice(0, 1),
		...prose,
		...(prose.length
			? section(sheet, sheet.t('report.inDetail'), charts.slice(1))
			: charts.slice(1)),
		...tables.flatMap((table) => tableSection(sheet, table)),
		...definitions(sheet, dashboard),
	];
}

function sectionOfReport(
	sheet: Sheet,
	{ name, status, dashboard }: Section,
	charts: Block[],
): Block[] {
	const heading = [
		...paragraph(
			sheet,
			name,
			{ size: 20, bold: true, colour: sheet.theme.accentText },
			{ gap: 36 },
		),
		...paragraph(sheet, status === 'ok' ? subtitle(dashboard.meta) : '', BODY, { gap: 2 }),
	];
	return [
		...heading.map((block) => ({ ...block, keepWithNext: true })),
		...report(sheet, dashboard, charts),
	];
}

interface Layout {
	sheet: Sheet;
	scale: number;
	pages: Page[];
	skipped: Skipped[];
}

function layOut(dashboard: Dashboard, studio: Studio, paper: Paper, logo?: Logo): Layout {
	const at = (scale: number): Layout => {
		const sheet: Sheet = {
			...studio,
			width: (paper.width - 2 * MARGIN.side) / scale,
			height: (paper.height - MARGIN.top - MARGIN.bottom) / scale,
		};
		const { blocks, skipped } = chartRows(sheet, dashboard.charts);
		const sections = (dashboard.sections ?? []).flatMap((each) => {
			const own = chartRows(sheet, each.dashboard.charts);
			skipped.push(...own.skipped);
			return sectionOfReport(sheet, each, own.blocks);
		});
		const content = [
			...report(sheet, dashboard, blocks),
			...sections,
			...reading(sheet, dashboard),
		];
		const pages = paginate([header(sheet, dashboard, logo), ...content], sheet.height);
		return { sheet, scale, pages, skipped };
	};
	const usual = at(SCALE.usual);
	if (!barelySpills(usual.pages, usual.sheet.height)) return usual;
	const tight = at(SCALE.tight);
	return tight.pages.length < usual.pages.length ? tight : usual;
}

function drawPage(sheet: Sheet, page: Page, foot: Block): Drawing {
	return record(sheet.width, sheet.height, (context) => {
		const pen = new Pen(context, sheet.pen.fontFamily);
		for (const { block, top } of [...page, { block: foot, top: sheet.height + foot.gap }]) {
			context.save();
			context.translate(0, top);
			block.draw(pen);
			context.restore();
		}
	});
}

function bind(pages: Drawing[], paper: Paper, scale: number, title: string): Buffer {
	const document = new PDFDocument({ title: oneLine(title) });
	for (const page of pages) {
		const context = prepared(document.beginPage(paper.width, paper.height));
		play(page, context, MARGIN.side, MARGIN.top, scale);
		document.endPage();
	}
	return document.close();
}

export async function renderPdf(
	dashboard: Dashboard,
	options: RenderOptions,
): Promise<RenderedFile[]> {
	const paper = paperNamed(options.paper ?? 'A4');
	const { title, brand } = dashboard.meta;
	const { logo, warnings } = await loadLogo(brand.logo);
	return withFonts(options.fonts, (fontFamily) => {
		const studio = studioFor(dashboard, fontFamily);
		const { sheet, scale, pages: laidOut, skipped } = layOut(dashboard, studio, paper, logo);
		const pages = laidOut.map((page, index) =>
			drawPage(sheet, page, footer(sheet, title, index + 1, laidOut.length)),
		);
		const data = bind(pages, paper, scale, title);
		return [
			withWarnings({ fileName: 'report.pdf', mimeType: 'application/pdf', data }, [
				...warnings,
				...skipped.map(skipWarning),
				...glyphWarnings(sheet.pen, pages.map((page) => page.text).join('')),
			]),
		];
	});
}
