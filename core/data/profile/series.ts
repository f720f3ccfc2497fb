// One column of figures that holds several measures, which another column names.
import { textsOf } from '../table/codes';
import type { NumberColumn, Table, TextColumn } from '../table/types';
import { numberFormat } from './format';
import { Header } from './header';
import { labelOf } from './label';
import { meaning } from './meaning';
import { isMoney, MONEY_WORDS } from './number-facts';
import { numberMeaning } from './number-meaning';
import { numberStats } from './number-stats';
import type { ColumnProfile, SeriesProfile } from './types';
import type { Concept } from './vocabulary';
import { DIRECTIONS, UNIT_NAMES } from './vocabulary/values';
import { entriesOf, keyOf } from './words';

const MOST_VALUES = 200;
const MOST_DESCRIBED = 6;
const LEADING: Concept[] = ['actual', 'revenue', 'profit', 'cost', 'target'];

const [inward, outward] = DIRECTIONS.map((words) => new Set(entriesOf(words)));
const units = new Set(entriesOf(UNIT_NAMES));

/** What the values of a naming column are. The earlier settles it where a table has two. */
const KINDS = ['direction', 'scenario', 'measure', 'unit'] as const;
type Kind = (typeof KINDS)[number];

interface Naming {
	kind: Kind;
	column: TextColumn;
	values: string[];
}

/** Marks the number columns whose rows are not all of one kind, and so must not be added together. */
export function withSeries(table: Table, profiles: ColumnProfile[]): ColumnProfile[] {
	const namings = table.columns
		.filter((_, index) => profiles[index].aggregation === 'count')
		.flatMap((column) => (column.kind === 'text' ? (namingOf(column) ?? []) : []))
		.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
	return profiles.map((profile, index) => {
		const column = table.columns[index];
		const isFigure = ['sum', 'average'].includes(profile.aggregation) && !profile.currency_column;
		if (column.kind !== 'number' || !isFigure || column.outsidePeriods) return profile;
		const naming = namings.find(({ kind }) => isDividedBy(kind, profile));
		if (!naming) return profile;
		return {
			...profile,
			series_column: naming.column.name,
			series: seriesOf(naming, column, profile),
		};
	});
}

function namingOf(column: TextColumn): Naming | undefined {
	const { labels } = column;
	if (labels.size > MOST_VALUES) return undefined;
	const values = textsOf(labels);
	const kind = kindOf(new Header(column.name), values);
	return kind && { kind, column, values };
}

function kindOf(header: Header, values: string[]): Kind | undefined {
	const keys = values.map(keyOf);
	const isUnit = header.words.every((word) =>
		/^(units?|of|measure|uom|einheit|unite|unidade?)$/.test(word),
	);
	if (isUnit) {
		const areUnits = keys.filter((key) => units.has(key)).length * 2 > keys.length;
		return areUnits && keys.length > 1 ? 'unit' : undefined;
	}
	if (header.has('series') && header.isOnly('series', 'name') && !header.words.includes('sensor'))
		return 'measure';
	// "Credit" and "Debit" are also ways to pay.
	const isPayment =
		header.has('trait') || header.words.some((word) => /^(payment|card|size)$/.test(word));
	const [into, out] = [inward, outward].map((words) => keys.filter((key) => words.has(key)));
	const most = [...into, ...out].some((key) => /^(.|credito?|debito?)$/.test(key)) ? 2 : 4;
	if (into.length === 1 && out.length === 1 && keys.length <= most && !isPayment)
		return 'direction';

	if (values.length > 80 || header.has('place', 'staff')) return undefined;
	const names = values.map((value) => new Header(value));
	const some = (concept: Concept): boolean => names.some((name) => name.has(concept));
	if (some('actual') && some('target') && names.every((name) => name.has('actual', 'target')))
		return 'scenario';
	const sides = ['assets', 'liabilities'];
	if (sides.every((side) => names.some(({ words }) => words.at(-1) === side))) return 'measure';
	// The lines of a statement. A department called Sales is not its takings.
	const isTakings = (name: Header): boolean =>
		namesTakings(name) && (name.text.toLowerCase() !== 'sales' || some('profit'));
	const isSpending = (name: Header): boolean => name.has('profit', 'cost');
	const isStatement =
		names.some(isTakings) &&
		names.filter(isSpending).length * 5 >= names.length - 1 &&
		names.some(isSpending);
	return isStatement ? 'measure' : undefined;
}

function namesTakings(name: Header): boolean {
	const isIncome = /^(total )?income$/.test(name.words.join(' '));
	return isIncome || (name.has('revenue') && name.isOnly('revenue', 'total', 'net'));
}

function isDividedBy(kind: Kind, profile: ColumnProfile): boolean {
	const { name, label, semantic, aggregation, derived_from: sources, min = 0 } = profile;
	const header = new Header(name);
	const isBare = new Header(label).isOnly('amount', 'anyValue', 'total', 'filler');
	if (kind === 'scenario') return aggregation === 'sum' || isBare;
	if (kind === 'unit')
		return isBare ? semantic !== 'money' : header.has('count') && aggregation === 'sum';
	// Amounts with a sign of their own add up to a net figure.
	if (kind === 'direction')
		return min >= 0 && (isBare || (semantic === 'money' && header.has('amount', 'revenue')));
	// A column called "2024" does not say what it holds either.
	return isBare || (!!sources && header.isUnknown) || header.year !== undefined;
}

function seriesOf(naming: Naming, column: NumberColumn, profile: ColumnProfile): SeriesProfile[] {
	const { codes } = naming.column;
	const counts = new Int32Array(naming.values.length);
	for (let row = 0; row < codes.length; row++)
		if (codes[row] >= 0 && !Number.isNaN(column.values[row])) counts[codes[row]]++;
	return naming.values
		.map((value, code) => ({
			value,
			code,
			rows: counts[code],
			rank: rankOf(naming.kind, value, profile),
		}))
		.filter(({ rows }) => rows > 0)
		.sort((a, b) => a.rank - b.rank || b.rows - a.rows || (a.value < b.value ? -1 : 1))
		.slice(0, MOST_DESCRIBED)
		.map(({ value, code, rows }) => {
			const { semantic, aggregation, format } = profile;
			const own = {
				value,
				rows,
				label: labelFor(naming.kind, value, profile),
				semantic,
				aggregation,
				format,
			};
			if (naming.kind === 'unit') return own;
			if (naming.kind === 'scenario') return { ...own, aggregation: 'sum' };
			if (naming.kind === 'direction')
				return {
					...own,
					semantic: 'money',
					aggregation: 'sum',
					format: { ...format, kind: 'money' },
				};
			const values = column.values.filter((_, row) => codes[row] === code);
			return { ...own, ...judgedAlone(value, { ...column, values }) };
		});
}

function rankOf(kind: Kind, value: string, { derived_from: periods }: ColumnProfile): number {
	if (kind === 'direction') {
		// A statement by period leads with its income, and a list of entries with the commoner kind.
		if (inward.has(keyOf(value))) return periods ? -1 : 0;
		return Number(!outward.has(keyOf(value)));
	}
	const name = new Header(value);
	if (namesTakings(name)) return -1;
	if (name.has('rate', 'percent', 'per', 'rateOrAmount')) return LEADING.length * 2;
	const rank = LEADING.findIndex((concept) => name.has(concept));
	// "Cost of sales" is a cost.
	const own = name.has('cost') ? LEADING.indexOf('cost') : rank;
	return rank < 0 ? LEADING.length : own - (name.words.includes('net') ? 0.5 : 0);
}

function labelFor(kind: Kind, value: string, { label }: ColumnProfile): string {
	if (kind === 'unit') return `${label} in ${value}`;
	const key = keyOf(value);
	if (kind === 'direction' && /^[a-z]{1,3}$/.test(key))
		return inward.has(key) ? 'Inflow' : 'Outflow';
	const name = labelOf(new Header(value), { kind: 'text' });
	const saysMore = kind === 'scenario' ? !/^(Amount|Value)$/.test(label) : new Header(label).year;
	return saysMore ? `${name} ${label}` : name;
}

/** A measure's figures, judged as a column under its name would be. */
function judgedAlone(name: string, column: NumberColumn): Partial<SeriesProfile> {
	const header = new Header(name);
	const bare = {
		column: { ...column, currency: undefined },
		header,
		stats: numberStats(column.values),
	};
	const found =
		header.has(...MONEY_WORDS) && header.has('total') ? meaning('money') : numberMeaning(bare);
	if (!found || !['sum', 'average', 'latest'].includes(found.aggregation)) return {};
	const facts = isMoney(bare) || found.semantic === 'money' ? { ...bare, column } : bare;
	const { semantic, aggregation } = found;
	return { semantic, aggregation, format: numberFormat(facts, found) };
}
