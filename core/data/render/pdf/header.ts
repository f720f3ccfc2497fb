import type { Dashboard } from '../../dashboard/types';
import type { Logo } from '../canvas/logo';
import { lineHeight, type Pen } from '../charts/pen';
import { qualityLabel, subtitle } from '../captions';
import type { Block, Sheet } from './block';

const RULE_ROOM = 18;

export function header(sheet: Sheet, { meta, data_quality }: Dashboard, logo?: Logo): Block {
	const { theme, width } = sheet;
	const titleStyle = { size: meta.title.length > 80 ? 19 : 26, bold: true, colour: theme.text };
	const title = sheet.pen.wrap(meta.title, width - (logo ? logo.width + 24 : 0), 5, titleStyle);
	const titleHeight = title.length * lineHeight(titleStyle);
	const bandHeight = Math.max(titleHeight, logo?.height ?? 0);

	const badge = qualityLabel(data_quality, sheet.t);
	const badgeStyle = { size: 11, bold: true, colour: theme.muted, align: 'center' } as const;
	const badgeWidth = badge ? sheet.pen.width(badge, badgeStyle) + 20 : 0;
	const lineStyle = { size: 13, leading: 1.7, colour: theme.muted };
	const lines = sheet.pen.wrap(subtitle(meta), width - badgeWidth - 16, 3, lineStyle);
	const linesTop = RULE_ROOM + bandHeight + 4;

	const draw = (pen: Pen): void => {
		pen.box(0, 0, width, 4, theme.accent);
		pen.writeFrom(title, 0, RULE_ROOM + bandHeight - titleHeight, titleStyle);
		pen.writeFrom(lines, 0, linesTop, lineStyle);
		if (logo) {
			const image = logo.canvas as unknown as CanvasImageSource;
			pen.context.drawImage(image, width - logo.width, RULE_ROOM - 4, logo.width, logo.height);
		}
		if (badge) {
			pen.box(width - badgeWidth, linesTop, badgeWidth, 22, theme.background, 11);
			pen.write(badge, width - badgeWidth / 2, linesTop + 11, badgeStyle);
		}
	};
	return { height: linesTop + lines.length * lineHeight(lineStyle), gap: 0, draw };
}

/** Drawn under the last line of a page. */
export function footer(sheet: Sheet, title: string, page: number, pages: number): Block {
	const style = { size: 10, colour: sheet.theme.muted };
	const draw = (pen: Pen): void => {
		pen.write(pen.wrap(title, sheet.width - 120, 1, style), 0, 7, style);
		pen.write(sheet.t('report.page', { page, pages }), sheet.width, 7, {
			...style,
			align: 'right',
		});
	};
	return { height: 14, gap: 18, draw };
}
