import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import { migrateChart, migrateFigures, migrateMeasure } from '../plan/migrate';
import { columnsRead, inputKey, ROWS, termsOf } from '../query/engine/quantity';
import type { ColumnInfo } from '../query/engine/types';
import { formulaOfSimple } from '../query/formula/simple';
import type { Block, Cube } from './explore/cube';
import { DASHBOARD_VERSION, type Dashboard, type Kpi } from './types';
import { definitionOf, vocabularyOf } from './definitions';
import { translatorFor } from '../language';

const LISTS = [
	'kpis',
	'charts',
	'skipped_charts',
	'breakdowns',
	'insights',
	'recommendations',
	'tables',
];

/** A dashboard that this or an earlier release wrote, as one of today's. */
export function currentDashboard(given: Dashboard): Dashboard {
	const value: unknown = given;
	const isWhole =
		isRecord(value) &&
		[value.meta, value.roles, value.data_quality].every(isRecord) &&
		LISTS.every((name) => Array.isArray(value[name]));
	if (isWhole && given.version === DASHBOARD_VERSION) return given;
	if (isWhole && given.version === 1) return fromVersion1(given);
	throw new ClearsightError(
		`The input is not a dashboard of version ${DASHBOARD_VERSION} or earlier`,
		given instanceof Promise
			? 'It is a promise: await buildDashboard.'
			: 'Pass what buildDashboard returns, or a dashboard.json that this or an earlier version wrote.',
		'invalid_dashboard',
	);
}

function fromVersion1(dashboard: Dashboard): Dashboard {
	const { meta, kpis, charts, explore } = dashboard;
	const cube = explore && migrateCube(explore.cube as Cube);
	const column = (name: string): ColumnInfo =>
		cube?.columns.find((each) => each.name === name) ?? undescribed(name);
	const vocabulary = vocabularyOf({ column }, meta.row_noun, translatorFor(meta));
	const explained = (kpi: Kpi): Kpi => {
		const plan = cube?.plan.kpis.find(({ id }) => id === kpi.id);
		const definition = plan ? definitionOf(plan, undefined, vocabulary) : '';
		return { ...kpi, formula: plan?.measure.formula ?? '', definition };
	};
	return {
		...dashboard,
		version: DASHBOARD_VERSION,
		meta: { ...meta, measure: migrateMeasure(meta.measure), recipe: 'generic', recipe_columns: {} },
		review: { needed: false, reasons: [] },
		alerts: [],
		kpis: kpis.map(explained),
		figures: Object.fromEntries(kpis.map(({ id, value }) => [id, value])),
		charts: charts.map((chart) => migrateChart(chart)),
		explore: explore && { ...explore, cube },
	};
}

function migrateCube(cube: Cube): Cube {
	const plan = migrateFigures(cube.plan);
	const measures = [
		...plan.kpis.map(({ measure }) => measure),
		...plan.charts.flatMap(({ spec }) => spec.measures),
	];
	// It did not describe the second column of a product, or of the time between two dates.
	const missing = [...new Set(measures.flatMap(columnsRead))]
		.filter((name) => !cube.columns.some((column) => column.name === name))
		.map(undescribed);
	// Nor did it count the filled cells under a conditional sum: it took every row to have one.
	const terms = measures.flatMap(termsOf);
	const assumed = [
		...new Set(
			terms
				.filter(({ aggregation, where }) => aggregation === 'sum' && where.length > 0)
				.map(({ value }) => inputKey({ aggregation: 'count', value, where: [] })),
		),
	].filter((id) => !terms.some((term) => inputKey(term) === id));
	return {
		...cube,
		plan,
		columns: [...cube.columns, ...missing],
		blocks: cube.blocks.map((block) => {
			const inputs = block.inputs.map(migrateInput);
			const rows = inputs.filter(({ id }) => id === ROWS.formula);
			return {
				...block,
				inputs: [...inputs, ...assumed.flatMap((id) => rows.map((each) => ({ ...each, id })))],
			};
		}),
	};
}

function undescribed(name: string): ColumnInfo {
	return { name, label: name, kind: 'number', format: { kind: 'number' } };
}

function migrateInput({ id, values, ...rest }: Block['inputs'][number]): Block['inputs'][number] {
	const [column, aggregation, ...optional] = JSON.parse(id);
	const [since, times, where, matching] = optional.map((each: unknown) => each ?? undefined);
	const formula = formulaOfSimple({ column, aggregation, since, times, where, matching });
	const lists =
		aggregation === 'distinct' ? { keys: values } : values === undefined ? {} : { values };
	return { ...rest, ...lists, id: inputKey(termsOf({ formula })[0]) };
}
