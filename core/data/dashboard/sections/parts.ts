// Takes a formula over several sections apart, into figures that one section each can work out.
import { ClearsightError } from '../../../common/errors';
import { matchName } from '../../../common/match-name';
import {
	isAggregate,
	mapFormula,
	parseFormula,
	printFormula,
	reference,
	referencesOf,
	type Formula,
} from '../../query/formula';
import { measureOf } from '../../query/measure';
import type { Measure, Metric } from '../../query/types';
import { isBuilt, type BuiltSection, type Outcome } from './types';

export interface Part {
	section: BuiltSection;
	measure: Measure;
}

/** `outer` names each part by its place, as `[0] / [1]`. `lacking` is a section with no figures. */
export type Parted = { outer: Formula; parts: Part[] } | { lacking: string };

interface Found {
	section: BuiltSection;
	name: string;
}

class Lacking extends Error {}

const hasTable = (outcome: Outcome): outcome is BuiltSection =>
	isBuilt(outcome) && outcome.table.rowCount > 0;
const columnNames = ({ table }: BuiltSection): string[] => table.columns.map(({ name }) => name);
const cardsOf = ({ plan }: BuiltSection): BuiltSection['plan']['kpis'] =>
	plan.kpis.filter(({ kind }) => kind === 'value');
const figureNames = (section: BuiltSection): string[] =>
	cardsOf(section).flatMap(({ label, id }) => [label, id]);

function refuse(problem: string, advice: string): never {
	throw new ClearsightError(problem, advice, 'invalid_formula');
}

/** `[Shop.Amount]`, or `[Amount]` where one section alone has it. */
function find(given: string, outcomes: Outcome[], namesOf: typeof columnNames): Found {
	const owner = outcomes
		.filter(({ name }) => given.toLowerCase().startsWith(`${name.toLowerCase()}.`))
		.sort((a, b) => b.name.length - a.name.length)[0];
	const among = owner ? [owner] : outcomes;
	const wanted = owner ? given.slice(owner.name.length + 1).trim() : given;
	const found = among.filter(hasTable).flatMap((section) => {
		const name = matchName(wanted, namesOf(section));
		return name === undefined ? [] : [{ section, name }];
	});
	if (found.length === 1) return found[0];
	const absent = among.find((each) => !hasTable(each));
	if (found.length === 0 && absent) throw new Lacking(absent.name);
	const choices = found.length
		? found
		: among
				.filter(hasTable)
				.flatMap((section) => namesOf(section).map((name) => ({ section, name })));
	const listed = choices.slice(0, 24).map(({ section, name }) => `[${section.name}.${name}]`);
	return refuse(
		found.length ? `[${given}] is in more than one section.` : `No section has [${given}].`,
		`Write one of ${listed.join(', ')}.`,
	);
}

/** `earlier` are the metrics that this one may name. */
export function takeApart(formula: string, earlier: Metric[], outcomes: Outcome[]): Parted {
	const parts: Part[] = [];
	const placed = (part: Part): Formula => reference(String(parts.push(part) - 1));

	const ofAggregate = (aggregate: Formula): Formula => {
		const columns = new Map(
			referencesOf(aggregate).map((name) => [name, find(name, outcomes, columnNames)]),
		);
		const [section, other] = new Set([...columns.values()].map((each) => each.section));
		if (!section || other) {
			refuse(
				`${printFormula(aggregate)} must name the columns of exactly one section.`,
				'Add each section up by itself, as in Sum([Shop.Amount]) / Sum([Ads.Spend]). To count rows, name a column: Count([Shop.Order]).',
			);
		}
		const own = mapFormula(aggregate, (part) =>
			part.kind === 'reference' ? reference(columns.get(part.name)?.name ?? '') : undefined,
		);
		const text = printFormula(own);
		const { profile, plan } = section;
		return placed({
			section,
			measure: measureOf(text, profile, { label: text, filter: plan.filter }),
		});
	};

	const parted = (text: string, metrics: Metric[]): Formula =>
		mapFormula(parseFormula(text), (part, isInAggregate) => {
			if (isInAggregate) return undefined;
			if (isAggregate(part)) return ofAggregate(part);
			if (part.kind !== 'reference') return undefined;
			const at = metrics.findIndex(({ name }) => matchName(part.name, [name]));
			if (at >= 0) return parted(metrics[at].formula, metrics.slice(0, at));
			const { section, name } = find(part.name, outcomes, figureNames);
			const [{ measure }] = cardsOf(section).filter(({ label, id }) => [label, id].includes(name));
			return placed({ section, measure });
		});

	try {
		return { outer: parted(formula, earlier), parts };
	} catch (error) {
		if (error instanceof Lacking) return { lacking: error.message };
		throw error;
	}
}
