// A recipe's metrics as measures of one table.
import { ClearsightError } from '../../../common/errors';
import { memo } from '../../../common/memo';
import type { Translator } from '../../language';
import type { ValueFormat } from '../../language/types';
import { printFormula } from '../../query/formula';
import { measureOf } from '../../query/measure';
import type { Measure } from '../../query/types';
import type { Match } from '../../recipes';
import type { Metric } from '../../recipes/types';

const UNITS: Record<'hours' | 'percent', ValueFormat> = {
	hours: { kind: 'number', unit: 'h' },
	percent: { kind: 'percent' },
};

export interface RecipeMeasure {
	id: string;
	metric: Metric;
	measure: Measure;
}

export class RecipeFigures {
	private readonly made = new Map<string, RecipeMeasure[]>();

	constructor(
		readonly match: Match,
		readonly t: Translator,
		private readonly filter?: string,
	) {}

	/** One of the recipe's words. A user's recipe may lack it, and its key then stands in. */
	word(key: string, values: Record<string, string> = {}): string | undefined {
		const { id, words } = this.match.recipe;
		if (!words) return this.t.find(`recipes.${id}.${key}`, values);
		return Object.hasOwn(words, key)
			? words[key].replaceAll('{column}', () => values.column)
			: undefined;
	}

	/** None where the table lacks a role, and several where a role takes several columns. */
	all(id: string): RecipeMeasure[] {
		return memo(this.made, id, () => {
			const found = new Map<string, RecipeMeasure>();
			for (const binder of this.match.binders) {
				const formula = binder.metric(id);
				const metric = this.match.recipe.metrics[id];
				const top = binder.column(metric?.top);
				if (!formula || !metric || (metric.top && !top)) continue;
				const text = printFormula(formula);
				const read = this.match.bindingsIn(formula);
				const own = read.find(({ role }) => role.each) ?? read[0];
				const column = (top ? this.match.bindingOf(top) : own)?.column.label ?? '';
				const measure =
					!found.has(text) && this.attempt(() => this.measure(id, text, metric, column));
				if (measure) found.set(text, { id, metric, measure });
			}
			return [...found.values()];
		});
	}

	one(id: string): Measure | undefined {
		return this.all(id)[0]?.measure;
	}

	get cards(): RecipeMeasure[] {
		return Object.entries(this.match.recipe.metrics).flatMap(([id, { card }]) =>
			card === false ? [] : this.all(id),
		);
	}

	/** One of our metrics that a table's columns cannot make is left out. A user is told of theirs. */
	private attempt(make: () => Measure): Measure | undefined {
		try {
			return make();
		} catch (error) {
			if (error instanceof ClearsightError && !this.match.recipe.words) return undefined;
			throw error;
		}
	}

	private measure(id: string, formula: string, metric: Metric, column: string): Measure {
		const { good = 'neither', format, timeless } = metric;
		const measure = measureOf(formula, this.match.profile, {
			label:
				this.match.bindings.get(metric.namedBy ?? '')?.[0].column.label ??
				this.word(id, { column }) ??
				id,
			good,
			definition: this.word(`${id}_definition`),
			format: format === 'hours' || format === 'percent' ? UNITS[format] : format,
			filter: this.filter,
		});
		return timeless ? { ...measure, timeless } : measure;
	}
}
