import { translatorFor, type Translator } from '../language';
import type { Table } from '../table/types';
import { additiveColumns, withAggregates } from './aggregates';
import { withClosingRows } from './balances';
import { dateProfile, emptyProfile, numberProfile, textProfile } from './column';
import { cumulativeTest } from './cumulative';
import { currencyColumnOf, currencyColumns } from './currencies';
import { findFormulas } from './formulas';
import { Header } from './header';
import { labelOf } from './label';
import { findNesting } from './nesting';
import type { NumberFacts } from './number-facts';
import { numberMeaning } from './number-meaning';
import { numberStats } from './number-stats';
import { withParents } from './parents';
import { pinAggregations } from './pins';
import { withLookupsAveraged, withoutRepeatedSums } from './repeats';
import { findRowTotals } from './row-totals';
import { withSeries } from './series';
import { type Known, Surroundings } from './table-meaning';
import type { ColumnProfile, Profile, ProfileOptions } from './types';

/** Says what each column is and how it may be aggregated, with exact figures over every row. */
export function profileTable(table: Table, options: ProfileOptions = {}): Profile {
	const t = translatorFor();
	// Number columns wait, since what they mean can depend on the columns beside them.
	const drafts = table.columns.map((column): ColumnProfile | NumberFacts => {
		if (column.kind === 'date') return dateProfile(column);
		if (column.kind === 'text') return textProfile(column);
		const stats = numberStats(column.values);
		return stats.count ? { column, header: new Header(column.name), stats } : emptyProfile(column);
	});
	const known = drafts.map((draft) => knownOf(draft, table.rowCount));
	const formulas = findFormulas(
		drafts.filter((draft, index): draft is NumberFacts => {
			const { meaning } = known[index];
			return 'stats' in draft && !['none', 'count'].includes(meaning?.aggregation ?? '');
		}),
		(facts) => known[drafts.indexOf(facts)].meaning,
	);
	formulas.push(...findRowTotals(drafts.filter((draft) => 'stats' in draft)));
	const settled = drafts.filter((draft): draft is ColumnProfile => !('stats' in draft));
	const surroundings = new Surroundings(known, formulas, cumulativeTest(table, settled));
	const currencies = currencyColumns(table);
	const described = drafts.map((draft) =>
		'stats' in draft
			? numberProfile(draft, surroundings.settle(draft), currencyColumnOf(draft, table, currencies))
			: draft,
	);
	const { columns, warnings } = withoutRepeatedSums(
		table,
		withLookupsAveraged(described, table.rowCount),
		t,
	);
	const balances = withClosingRows(table, withDistinctLabels(columns), formulas, t);
	const marked = withSeries(table, withAggregates(table, balances.columns));
	const parents = withParents(table, marked, additiveColumns(table, marked, -Infinity), t);
	const doubts = [...parents.notes, ...balances.notes];
	const notes = [...(table.notes ?? []), ...doubts];

	const profile = {
		source_file: table.fileName,
		row_count: table.rowCount,
		warnings: [
			...table.warnings,
			...columns.flatMap((column) => currencyWarning(column, t)),
			...warnings,
			...parents.warnings,
			...doubts,
		],
		...(notes.length > 0 && { notes }),
		...(table.results && { results: table.results }),
		reading: table.reading,
		column_profile: parents.columns,
		relations: [...formulas, ...findNesting(table.columns, columns)],
	};
	return pinAggregations(profile, options.aggregations);
}

function knownOf(draft: ColumnProfile | NumberFacts, rowCount: number): Known {
	if ('stats' in draft) {
		const isUnique = draft.stats.distinct === rowCount;
		return {
			header: draft.header,
			meaning: numberMeaning(draft),
			isUnique,
			stats: draft.stats,
		};
	}
	const { name, inferred_type: type, semantic, aggregation, cardinality } = draft;
	const isUnique = cardinality === rowCount;
	return { header: new Header(name), meaning: { type, semantic, aggregation }, isUnique };
}

function currencyWarning({ name, sum_by_currency: sums }: ColumnProfile, t: Translator): string[] {
	if (!sums) return [];
	const counts = sums.map(({ currency, rows: count }) =>
		t(currency ? 'columns.inCurrency' : 'columns.inNoCurrency', { currency, count }),
	);
	const listed =
		counts.length > 6
			? [...counts.slice(0, 5), t('common.more', { count: counts.length - 5 })]
			: counts;
	return [t('columns.currencies', { column: name, currencies: listed.join(', ') })];
}

/** `price_usd` and `price_eur` cannot both be "Price". */
function withDistinctLabels(columns: ColumnProfile[]): ColumnProfile[] {
	const relabel = (all: ColumnProfile[], label: (name: string) => string): ColumnProfile[] => {
		const uses = new Map<string, number>();
		for (const each of all) uses.set(each.label, (uses.get(each.label) ?? 0) + 1);
		return all.map((each) =>
			uses.get(each.label) === 1 ? each : { ...each, label: label(each.name) },
		);
	};
	const withUnits = relabel(columns, (name) => labelOf(new Header(name), { kind: 'text' }));
	return relabel(withUnits, (name) => name);
}
