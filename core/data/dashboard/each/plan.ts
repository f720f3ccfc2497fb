// One plan for all groups, and each group's copy of it.
import { cautionsFor } from '../../plan/cautions';
import { Fields } from '../../plan/fields';
import type { Plan } from '../../plan/types';
import type { ColumnProfile, Profile } from '../../profile/types';
import { columnsRead, termsOf } from '../../query/engine/quantity';
import {
	allOf,
	call,
	literal,
	mapFormula,
	parseFormula,
	printFormula,
	referencesOf,
	type Formula,
} from '../../query/formula';
import { isOneOf } from '../../query/formula/simple';
import { conjunctsOf, listingOf } from '../../query/formula/terms';
import type { ChartPlan, Grouping, KpiPlan, Measure } from '../../query/types';
import type { Cells, Quotes } from './quoted';

const FORMULAS = ['formula', 'filter', 'where', 'having'];
const WORDS = ['title', 'label', 'rationale', 'definition', 'one', 'many'];

function textsAt(plan: object, keys: string[]): string[] {
	const texts: string[] = [];
	// A recipe's roles may have any name.
	JSON.stringify({ ...plan, recipe: undefined }, (key, value: unknown) => {
		if (typeof value === 'string' && keys.includes(key)) texts.push(value);
		return value;
	});
	return texts;
}

const conditionsOf = ({ filter }: Plan): Formula[] =>
	conjunctsOf(filter ? parseFormula(filter) : undefined);

function filterOf(conditions: Formula[]): string | undefined {
	const all = allOf(conditions);
	return all && printFormula(all);
}

function measuresOf({ measure, kpis, charts }: Plan): Measure[] {
	return [
		measure,
		...kpis.map((kpi) => kpi.measure),
		...charts.flatMap(({ spec }) => spec.measures),
	];
}

/** The part of a plan's filter that says who gets a report, and the part that is left. */
export function splitFilter(plan: Plan, ofGroups: string[]): { who?: string; rest?: string } {
	const isOfGroups = (condition: Formula): boolean =>
		referencesOf(condition).every((name) => ofGroups.includes(name));
	const conditions = conditionsOf(plan);
	return {
		who: filterOf(conditions.filter(isOfGroups)),
		rest: filterOf(conditions.filter((each) => !isOfGroups(each))),
	};
}

/** Without the cards and charts that would only set a group beside itself. */
export function withoutConstants(plan: Plan, constant: Set<string>): Plan {
	const varies = (name: string): boolean => !constant.has(name);
	const isOne = ({ measure }: KpiPlan): boolean =>
		termsOf(measure).some(
			({ aggregation, value }) =>
				aggregation === 'distinct' && value && !referencesOf(value).some(varies),
		);
	const hasGroups = ({ spec }: ChartPlan): boolean =>
		[spec.x ?? [], spec.split ?? []].flat().every(({ column }) => varies(column));
	return {
		...plan,
		roles: { ...plan.roles, dimensions: plan.roles.dimensions.filter(varies) },
		kpis: plan.kpis.filter((kpi, place) =>
			kpi.kind === 'top' ? varies(kpi.dimension) : place === 0 || !isOne(kpi),
		),
		charts: plan.charts.filter(hasGroups),
	};
}

/** The columns that a plan, or a card or chart of it, reads. */
export function columnsIn(part: object): string[] {
	return [
		...textsAt(part, ['column', 'dimension', 'by', 'key']),
		...textsAt(part, FORMULAS).flatMap((text) => referencesOf(parseFormula(text))),
	];
}

export function columnsOf(plan: Plan): string[] {
	const { primary_measure, primary_date, dimensions, secondary_measures } = plan.roles;
	return [
		...[primary_measure ?? [], primary_date ?? [], dimensions, secondary_measures].flat(),
		...(plan.attention ?? []).flatMap(({ show }) => show),
		...columnsIn(plan),
	];
}

/** Without what needs a column that the group's table does not have. */
export function withinColumns(plan: Plan, has: (column: string) => boolean): Plan {
	const { roles, recipe, attention } = plan;
	const isPossible = (part: object): boolean => columnsIn(part).every(has);
	const bound = Object.entries(recipe?.columns ?? {}).filter(([, each]) =>
		[each].flat().every(has),
	);
	return {
		...plan,
		roles: {
			...roles,
			dimensions: roles.dimensions.filter(has),
			secondary_measures: roles.secondary_measures.filter(has),
			ignore: roles.ignore.filter(has),
		},
		kpis: plan.kpis.filter(isPossible),
		charts: plan.charts.filter(isPossible),
		attention: attention
			?.filter(isPossible)
			.map((each) => ({ ...each, show: each.show.filter(has) })),
		recipe: recipe && { ...recipe, columns: Object.fromEntries(bound) },
	};
}

/** The filter without the values that it lists and that the group does not have. */
export function ownFilter(plan: Plan, cells: Cells): string | undefined {
	const conditions = conditionsOf(plan).flatMap((condition): Formula[] => {
		const listing = listingOf(condition);
		const values = listing?.values.filter((value) => cells.mayHold(listing.column, value));
		if (!listing || !values || values.length === listing.values.length) return [condition];
		if (values.length === 0) return listing.isLeftOut ? [] : [literal(false)];
		const listed = isOneOf(listing.column, values);
		return [listing.isLeftOut ? call('not', listed) : listed];
	});
	return filterOf(conditions);
}

export interface Circumstances {
	whole: Profile;
	own: Profile;
	cells: Cells;
	quotes: Quotes;
}

/**
 * The plan without what it says of other groups' rows. Undefined where it would not be true of
 * this group without that, as when it adds up a currency that the group does not deal in.
 */
export function planOfGroup(shared: Plan, circumstances: Circumstances): Plan | undefined {
	const { whole, own, cells, quotes } = circumstances;
	const isOthers = (text: string): boolean => quotes.in(text).some((quote) => !cells.has(quote));
	if (leadsOtherwise(shared, circumstances) || isOthers(textsAt(shared, WORDS).join(' ')))
		return undefined;

	const pickers = whole.column_profile.flatMap((each) => [
		each.currency_column,
		each.series_column,
	]);
	let isUsable = true;
	const withOwnValues = (part: Formula): Formula | undefined => {
		const listing = listingOf(part);
		if (!listing || part.kind !== 'call' || part.name === 'not') return undefined;
		const { column, values } = listing;
		const isKept = (value: unknown): boolean =>
			cells.mayHold(column, value) ||
			(!pickers.includes(column) && quotes.isCommon({ column, value: String(value) }));
		isUsable &&= values.some(isKept);
		const args = part.args.filter((each) => each.kind !== 'literal' || isKept(each.value));
		return isUsable ? { ...part, args } : undefined;
	};
	const filter = ownFilter(shared, cells);

	const plan = JSON.parse(
		JSON.stringify({ ...shared, filter, recipe: undefined }),
		(key, value: unknown) => {
			if (typeof value === 'string' && FORMULAS.includes(key))
				return printFormula(mapFormula(parseFormula(value), withOwnValues));
			const { column, order, formula } = (value ?? {}) as Grouping;
			if (!order || formula) return value;
			return { ...(value as Grouping), order: order.filter((each) => cells.mayHold(column, each)) };
		},
	) as Plan;
	if (!isUsable) return undefined;

	const fields = new Fields(own);
	const ofAllRows = cautionsFor(measuresOf(shared), shared.filter, new Fields(whole));
	const other = ofAllRows.reduce((text, each) => text.replace(each, ''), shared.warning ?? '');
	const warnings = [
		...cautionsFor(measuresOf(plan), plan.filter, fields),
		isOthers(other) ? fields.t('each.withheld') : other.trim(),
	];
	const doubts = plan.doubts?.map((doubt) => (isOthers(doubt) ? fields.t('each.doubt') : doubt));
	return {
		...plan,
		recipe: shared.recipe,
		doubts: doubts && [...new Set(doubts)],
		warning: warnings.filter(Boolean).join(' ') || null,
	};
}

/** Whether the group's main currency is not that of the whole table. */
function leadsOtherwise(plan: Plan, { whole, own, cells }: Circumstances): boolean {
	const main = ({ sum_by_currency: sums }: ColumnProfile): string | undefined =>
		sums?.find(({ currency }) => currency !== '')?.currency;
	const read = columnsRead(plan.measure);
	return whole.column_profile.some((column) => {
		if (!column.currency_column || !read.includes(column.name)) return false;
		const mine = own.column_profile.find(({ name }) => name === column.name);
		const currency = mine && main(mine);
		return currency
			? currency !== main(column)
			: !cells.has({ column: column.currency_column, value: main(column) ?? '' });
	});
}
