import { ClearsightError } from '../../common/errors';
import type { ValueFormat } from '../language/types';
import { currencyOf } from '../profile/column';
import { Header } from '../profile/header';
import type { Profile } from '../profile/types';
import { currenciesHeld } from './currencies';
import { quantityOf, valueColumns, withTerms } from './engine/quantity';
import { checkFigure, type NamedFormula } from './formula/check';
import { mistake } from './formula/mistake';
import { parseFormula } from './formula/parse';
import { isOneOf } from './formula/simple';
import { conjunctsOf, heldTo } from './formula/terms';
import { formatOf, MULTIPLE } from './formula/units';
import type { Measure, Metric } from './types';

export const FORMAT_NAMES = ['number', 'money', 'percent', 'multiple', 'duration', 'date'] as const;

export interface MeasureOptions extends Pick<Metric, 'format' | 'good' | 'definition'> {
	label: string;
	/** Those that the formula may refer to. */
	metrics?: NamedFormula[];
	/** The plan's filter, which may hold amounts to one currency already. */
	filter?: string;
}

/**
 * Checks a formula against a table, and gives it its format. Amounts in several currencies are held
 * to the commonest, and the label then says so.
 */
export function measureOf(formula: string, profile: Profile, options: MeasureOptions): Measure {
	const { label, good, definition, metrics, filter } = options;
	const checked = checkFigure(formula, profile, metrics);
	const inferred = formatOf(checked, profile, label);
	const measure: Measure = {
		...quantityOf(checked),
		label,
		format: inferred,
		good: good ?? goodWayOf(label),
		...(definition && { definition }),
	};
	const priced = inOneCurrency(measure, profile, filter);
	return { ...priced, format: chosenFormat(options.format, priced, profile) };
}

function inOneCurrency(measure: Measure, profile: Profile, filter: string | undefined): Measure {
	const shared = conjunctsOf(filter ? parseFormula(filter) : undefined);
	const held = currenciesHeld(measure, profile, shared);
	if (held.length === 0) return measure;
	const { label, currency_column: column = '', sum_by_currency: sums = [] } = held[0].column;
	const named = held.flatMap(({ currency }) => currency ?? []);
	const currency = named[0] ?? sums.find((each) => each.currency)?.currency ?? '';
	const other = named.find((each) => each.toLowerCase() !== currency.toLowerCase());
	if (other !== undefined) {
		const problem = `${label} in ${currency} and in ${other} cannot be combined`;
		throw mistake(
			measure.formula,
			undefined,
			problem,
			'Give each currency a metric of its own.',
			'mixed_currencies',
		);
	}
	const format =
		measure.format.kind === 'money'
			? { ...measure.format, currency: currencyOf(currency) }
			: measure.format;
	if (named.length === held.length) return { ...measure, format };
	// Every part is held to it, or one currency's amounts would be set against all currencies' rows.
	const own = withTerms(measure, (term) =>
		heldTo(term.where, column)
			? term
			: { ...term, where: [...term.where, isOneOf(column, [currency])] },
	);
	return { ...own, format, label: `${measure.label} in ${currency}` };
}

function chosenFormat(given: Metric['format'], measure: Measure, profile: Profile): ValueFormat {
	const { format } = measure;
	if (typeof given === 'object')
		return format.currency ? { currency: format.currency, ...given } : given;
	if (given === undefined) return format;
	if (!FORMAT_NAMES.includes(given)) {
		throw new ClearsightError(
			`"${given}" is not a format`,
			`Use one of ${FORMAT_NAMES.join(', ')}, or leave it out.`,
			'invalid_option',
		);
	}
	if (given === 'multiple') return MULTIPLE;
	if (given === format.kind && given !== 'number') return format;
	const read = valueColumns(measure);
	const { currency } =
		profile.column_profile.find(({ name, format }) => read.includes(name) && format.currency)
			?.format ?? {};
	return given === 'money' && currency ? { kind: given, currency } : { kind: given };
}

/** Only where its name leaves no doubt. */
function goodWayOf(label: string): Measure['good'] {
	const header = new Header(label);
	const [isBad, isGood] = [header.has('bad', 'cost'), header.has('revenue', 'profit', 'good')];
	return isBad === isGood ? 'neither' : isGood ? 'up' : 'down';
}
