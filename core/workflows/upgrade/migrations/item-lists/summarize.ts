import { fixed, newNode, type Replacement } from '../../migration';
import { reshapeByCode } from '../../reshape';
import { literal } from '../../script/parse';
import { namesIn, parametersOf, type Old } from './fields';

interface Aggregation {
	aggregation: string;
	field: string;
}

/** A field's old name, and the one that Summarize gives it. */
type Naming = [old: string, current: string];

const PREFIXES = new Map([
	['append', 'appended'],
	['concatenate', 'concatenated'],
	['countUnique', 'unique_count'],
]);

const tidied = (name: string): string => name.replace(/[[\]"]/g, '').replace(/[ .]/g, '_');

export function summarize(old: Old): Replacement {
	const { node, values } = old;
	const { options = {} } = values;
	const aggregations = (values.fieldsToSummarize as { values?: Aggregation[] }).values ?? [];
	// Version 1.1 keeps the type of a group's value, where Item Lists made it text.
	const successor = newNode('summarize', 1, {
		...parametersOf(old),
		options: { ...options, continueIfFieldNotFound: node.typeVersion >= 2.1 },
	});
	const comparesNumbers = aggregations.some(({ aggregation }) => /^(min|max)$/.test(aggregation));
	const notes =
		node.typeVersion < 3 && comparesNumbers
			? ['Min and Max now compare text too, where they passed over all but numbers.']
			: [];

	const naming = (name: string): Naming => [
		node.typeVersion < 2 ? name : tidied(name),
		tidied(name),
	];
	const groups = namesIn(fixed(values.fieldsToSplitBy as string, 'Fields to Split By')).map(naming);
	const names = aggregations.map(({ aggregation, field }) => {
		const prefix = PREFIXES.get(fixed(aggregation, 'Aggregation')) ?? aggregation;
		return `${prefix}_${fixed(field, 'Field')}`;
	});
	// A name that Item Lists tidied moved to the end.
	const rank = (name: string): number =>
		node.typeVersion < 2 ? 0 : /[ .]/.test(name) ? 2 : Number(tidied(name) !== name);
	const figures = names.toSorted((a, b) => rank(a) - rank(b)).map(naming);

	const isNested = fixed(options.outputFormat, 'Output Format') === 'singleItem';
	const skips = groups.length > 0 && !!fixed(options.skipEmptySplitFields, 'Ignore Items');
	const isSame = figures.every(([name], index) => name === tidied(names[index]));
	if (isSame && !skips && (isNested || groups.length === 0)) return { successor, notes };

	const code = [
		`const groups = ${literal(groups)};`,
		`const figures = ${literal(figures)};`,
		`const skipped = ${skips ? "['undefined', 'false']" : '[]'};`,
		'const named = (json, fields) => Object.fromEntries(fields.map(([old, now]) => [old, json[now]]));',
		isNested ? NESTED : SEPARATE,
	];
	const why = 'Item Lists named and ordered its fields and groups in this way.';
	return { successor, notes, after: reshapeByCode(old, why, code.join('\n')) };
}

const NESTED = `const shape = (json, depth) => {
  if (depth === 0) return named(json, figures);
  const kept = Object.entries(json).filter(([key]) => !skipped.includes(key));
  return Object.fromEntries(kept.map(([key, each]) => [key, shape(each, depth - 1)]));
};
return [{ json: shape($json, groups.length), pairedItem: 0 }];`;

const SEPARATE = `const inOrder = (list, [group, ...rest]) => {
  if (!group) return list;
  // An object lists whole numbers first, and rising.
  const byValue = Object.create(null);
  for (const item of list) (byValue[item.json[group[1]]] ??= []).push(item);
  for (const key of skipped) delete byValue[key];
  return Object.values(byValue).flatMap((each) => inOrder(each, rest));
};
return inOrder($input.all(), groups).map(({ json, pairedItem }) => ({
  json: named(json, [...groups, ...figures]),
  pairedItem,
}));`;
