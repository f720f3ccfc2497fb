import type { ChartConfiguration, ChartDataset, Chart as Drawn, Plugin } from 'chart.js';
import type { Translator } from '../../language';
import type { FormatStyle } from '../../language/format';
import type { Category } from '../../query/types';
import type { Chart } from '../../dashboard/types';
import type { ValueFormat } from '../../language/types';
import { mix } from './colour';
import { oneLine, Pen } from './pen';
import { seriesColours, type Theme } from './theme';

export interface ChartOptions {
	t: Translator;
	/** In CSS pixels. Labels are laid out for it, so a new width needs a new configuration. */
	width: number;
	/** To match a neighbour. A chart is taller where its labels need it. */
	minHeight?: number;
	fontFamily: string;
	/** Any 2D context, to measure text with. */
	context: CanvasRenderingContext2D;
	/** Keys of the categories that a reader has picked; the rest fade. */
	selected?: string[];
}

/** In every chart, an element's `index` is its category and its `datasetIndex` its series. */
export type SizedConfiguration = ChartConfiguration & { height: number };

export type Dataset<Type extends 'bar' | 'line'> = Omit<ChartDataset<Type>, 'tooltip'>;

/** The long tail, and the rows with a blank, are drawn in grey. */
export const isRemainder = ({ other, key }: Category): boolean => other === true || key === '';

/** One chart, with all that its type needs in order to lay it out. */
export class Scene {
	readonly pen: Pen;
	readonly t: Translator;
	readonly width: number;
	/** One for each series. */
	readonly colours: string[];
	private readonly figureStyle: FormatStyle;

	constructor(
		readonly chart: Chart,
		readonly theme: Theme,
		readonly options: ChartOptions,
	) {
		this.pen = new Pen(options.context, options.fontFamily);
		this.t = options.t;
		this.width = options.width;
		this.colours = seriesColours(theme, chart.series);
		const allSmall = this.values.every((value) => Math.abs(value) < 10_000);
		this.figureStyle = allSmall ? 'rounded' : 'compact';
	}

	get labels(): string[] {
		return this.chart.categories.map((category) => category.label);
	}

	get values(): number[] {
		return this.chart.series.flatMap((series) => series.values.filter((value) => value !== null));
	}

	/** The height of a plot whose size does not follow from its rows. */
	get plotHeight(): number {
		return Math.round(Math.min(300, Math.max(190, this.width * 0.27)));
	}

	compact(value: number | null, format: ValueFormat = this.chart.format): string {
		return oneLine(this.t.value(value, format, 'compact'));
	}

	/** A label on a mark. Where all are small they are written out: "1,022" is no longer than "1.02K". */
	figure(value: number | null): string {
		return oneLine(this.t.value(value, this.chart.format, this.figureStyle));
	}

	exact(value: number | null, format: ValueFormat = this.chart.format): string {
		return oneLine(this.t.value(value, format, 'exact'));
	}

	percent(fraction: number): string {
		return this.compact(fraction, { kind: 'percent' });
	}

	/** `colour`, faded for an unfinished period and for a category that is not picked. */
	shade(colour: string, category: Category): string {
		const { selected } = this.options;
		if (selected?.length && !selected.includes(category.key)) {
			return mix(colour, this.theme.surface, 0.7);
		}
		return category.partial ? mix(colour, this.theme.surface, 0.55) : colour;
	}

	/** Draws over the data and under the tooltip. */
	overlay(id: string, draw: (pen: Pen, drawn: Drawn) => void): Plugin {
		return {
			id,
			afterDatasetsDraw: (drawn) => {
				drawn.ctx.save();
				draw(new Pen(drawn.ctx, this.options.fontFamily), drawn);
				drawn.ctx.restore();
			},
		};
	}
}
