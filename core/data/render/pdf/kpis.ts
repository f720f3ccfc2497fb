import type { Kpi } from '../../dashboard/types';
import { lineHeight, type Pen, type TextStyle } from '../charts/pen';
import { extent } from '../charts/value-axis';
import { changeFigure, isGrowth, ownCaption, toneColour } from '../captions';
import { SMALL, type Block, type Sheet } from './block';

const GAP = 10;
const PADDING = 10;
const SPARKLINE_HEIGHT = 20;
const FIGURE_SIZES = [23, 20, 17, 15];

interface Run {
	lines: string[];
	style: TextStyle;
	/** How far along the previous line it starts; without this it has lines of its own. */
	besidePrevious?: number;
}

const heightOf = (runs: Run[]): number =>
	runs
		.filter((run) => !run.besidePrevious)
		.reduce((sum, { lines, style }) => sum + lines.length * lineHeight(style), 0);

function runsOf({ pen, theme }: Sheet, kpi: Kpi, width: number): Run[] {
	const run = (text: string, style: TextStyle): Run => ({
		lines: pen.wrap(text, width, 6, style),
		style,
	});
	const muted = { ...SMALL, colour: theme.muted };
	const size = FIGURE_SIZES.find((size) => pen.width(kpi.display, { size, bold: true }) <= width);
	const tone = toneColour(kpi.change?.tone ?? 'neutral', theme);
	const change = run(changeFigure(kpi), { ...SMALL, bold: true, colour: tone });
	const basis = kpi.change?.basis ?? '';
	const indent = pen.widest(change.lines, change.style) + 5;
	const sharesLine = change.lines.length === 1 && indent + pen.width(basis, muted) <= width;
	return [
		run(kpi.label, muted),
		run(kpi.display, {
			size: size ?? 14,
			leading: size ? 32 / size : 1.35,
			bold: true,
			colour: isGrowth(kpi) ? tone : theme.text,
		}),
		change,
		{ ...run(basis, muted), besidePrevious: sharesLine ? indent : 0 },
		run(ownCaption(kpi), muted),
	];
}

function drawSparkline(
	{ context }: Pen,
	values: (number | null)[],
	{ top, width, colour }: { top: number; width: number; colour: string },
): void {
	const [low, high] = extent(values.filter((value) => value !== null));
	context.beginPath();
	values.forEach((value, at) => {
		if (value === null) return;
		const share = high === low ? 0.5 : (high - value) / (high - low);
		const [x, y] = [(at / (values.length - 1)) * width, top + share * SPARKLINE_HEIGHT];
		if ((values[at - 1] ?? null) === null) context.moveTo(x, y);
		else context.lineTo(x, y);
	});
	Object.assign(context, { strokeStyle: colour, lineWidth: 1.25, lineJoin: 'round' });
	context.stroke();
}

const sparklineRoom = ({ sparkline = [] }: Kpi): number =>
	sparkline.length > 2 ? SPARKLINE_HEIGHT + 8 : 0;

function cardRow(sheet: Sheet, kpis: Kpi[], gap: number): Block {
	const outer = (sheet.width - GAP * (kpis.length - 1)) / kpis.length;
	const width = outer - 2 * PADDING;
	const cards = kpis.map((kpi) => runsOf(sheet, kpi, width));
	// Figures stand on one line, however their labels wrap.
	const labelHeight = Math.max(...cards.map(([label]) => heightOf([label])));
	const bodies = cards.map((runs, at) => heightOf(runs.slice(1)) + sparklineRoom(kpis[at]));
	const inner = labelHeight + Math.max(...bodies);
	const draw = (pen: Pen): void => {
		pen.context.translate(PADDING, PADDING);
		cards.forEach(([label, ...runs], at) => {
			pen.box(-PADDING, -PADDING, outer, inner + 2 * PADDING, sheet.theme.background, 6);
			pen.writeFrom(label.lines, 0, 0, label.style);
			runs.forEach(({ lines, style, besidePrevious = 0 }, index) => {
				const above = runs.slice(0, besidePrevious ? index - 1 : index);
				pen.writeFrom(lines, besidePrevious, labelHeight + heightOf(above), style);
			});
			if (sparklineRoom(kpis[at])) {
				const place = { top: inner - SPARKLINE_HEIGHT, width, colour: sheet.theme.accent };
				drawSparkline(pen, kpis[at].sparkline ?? [], place);
			}
			pen.context.translate(outer + GAP, 0);
		});
	};
	return { height: inner + 2 * PADDING, gap, draw };
}

/** Rows of up to four cards, as even as they can be. */
export function kpiCards(sheet: Sheet, kpis: Kpi[]): Block[] {
	const rows = Math.ceil(kpis.length / 4);
	const edge = (row: number): number => Math.floor((row * kpis.length) / rows);
	return Array.from({ length: rows }, (_, row) =>
		cardRow(sheet, kpis.slice(edge(row), edge(row + 1)), row ? GAP : 16),
	);
}
