// The whole dashboard as one picture, of the blocks that the PDF is made of.
import { createCanvas } from '@napi-rs/canvas';
import type { Dashboard } from '../../dashboard/types';
import { play, prepared, record } from '../canvas/drawing';
import { skipWarning, studioFor } from '../canvas/figure';
import { withFonts } from '../canvas/fonts';
import { glyphWarnings } from '../canvas/glyphs';
import { loadLogo } from '../canvas/logo';
import { emptyMessage, ownNotes, withSectionCharts } from '../captions';
import { Pen } from '../charts/pen';
import { withWarnings } from '../files';
import { BODY, paragraph } from '../pdf/block';
import { chartRows } from '../pdf/figures';
import { header } from '../pdf/header';
import { kpiCards } from '../pdf/kpis';
import type { RenderedFile, RenderOptions } from '../types';

const WIDTH = 820;
const MARGIN = 32;
const DENSITY = 1.5;
/** Telegram takes a photo whose width and height add up to 10,000 pixels. */
const MOST_HEIGHT = 8000;

export async function wholePicture(
	dashboard: Dashboard,
	{ fonts }: RenderOptions,
): Promise<RenderedFile> {
	const { meta } = dashboard;
	const { logo, warnings } = await loadLogo(meta.brand.logo);
	const canvas = withFonts(fonts, (fontFamily) => {
		const sheet = { ...studioFor(dashboard, fontFamily), width: WIDTH, height: MOST_HEIGHT };
		const { blocks: charts, skipped } = chartRows(sheet, withSectionCharts(dashboard, 1).charts);
		const words = [emptyMessage(meta) || dashboard.summary, ...ownNotes(dashboard)].join(' ');
		const blocks = [
			header(sheet, dashboard, logo),
			...kpiCards(sheet, dashboard.kpis),
			...paragraph(sheet, words, BODY, { gap: 18 }),
			...charts,
		];
		const height = blocks.reduce((sum, block) => sum + block.gap + block.height, 0);
		const drawing = record(WIDTH, height, (context) => {
			const pen = new Pen(context, fontFamily);
			for (const block of blocks) {
				context.translate(0, block.gap);
				context.save();
				block.draw(pen);
				context.restore();
				context.translate(0, block.height);
			}
		});
		warnings.push(...skipped.map(skipWarning), ...glyphWarnings(sheet.pen, drawing.text));

		const scale = Math.min(DENSITY, MOST_HEIGHT / (height + 2 * MARGIN));
		const pixels = (length: number): number => Math.ceil((length + 2 * MARGIN) * scale);
		const picture = createCanvas(pixels(WIDTH), pixels(height));
		const context = prepared(picture.getContext('2d'));
		context.fillStyle = sheet.theme.surface;
		context.fillRect(0, 0, picture.width, picture.height);
		play(drawing, context, MARGIN * scale, MARGIN * scale, scale);
		return picture;
	});
	const data = await canvas.encode('png');
	return withWarnings({ fileName: 'dashboard.png', mimeType: 'image/png', data }, warnings);
}
