import { codeNode, fixed, newNode, type Replacement } from '../../migration';
import { literal } from '../../script/parse';
import { parsePath } from '../../../edit/path';
import { namesIn, parametersOf, type Old } from './fields';

export function removeDuplicates(old: Old): Replacement {
	if (old.node.typeVersion < 3.1) {
		return { successor: newNode('removeDuplicates', 2, parametersOf(old)) };
	}
	const note =
		'Remove Duplicates fails on a field of mixed types, and misses duplicates around nulls.';
	return { successor: codeNode('all', `// ${note}\n${inCode(old)}`), notes: [note] };
}

const PATHS_IN = `const pathsIn = (value, path = []) =>
  value !== null && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, each]) => pathsIn(each, [...path, key]))
    : [path];`;

const FIRST_OF_EACH = `const read = (json, path) => path.reduce((value, key) => value?.[key], json);
const inOrder = (key, value) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
const seen = new Set();
const kept = $input.all().filter(({ json }) => {
  const values = JSON.stringify(paths.map((path) => read(json, path)), inOrder);
  return !seen.has(values) && seen.add(values);
});`;

const ONLY_COMPARED = `return kept.map(({ json, pairedItem }) => {
  const picked = {};
  for (const path of paths) {
    const holder = path.slice(0, -1).reduce(
      (value, key, at) => (value[key] ??= Array.isArray(read(json, path.slice(0, at + 1))) ? [] : {}),
      picked,
    );
    holder[path.at(-1)] = read(json, path);
  }
  return { json: picked, pairedItem };
});`;

function inCode({ values }: Old): string {
	const { compare, fieldsToCompare, fieldsToExclude, options = {} } = values;
	const isFlat = fixed(options.disableDotNotation, 'Disable Dot Notation');
	const names = namesIn(fixed(fieldsToCompare ?? fieldsToExclude, 'Fields'));
	const lines: string[] = [];
	if (fixed(compare, 'Compare') === 'allFieldsExcept') {
		const first = '$input.first().json';
		const all = isFlat ? `Object.keys(${first}).map((key) => [key])` : `pathsIn(${first})`;
		if (!isFlat) lines.push(PATHS_IN);
		lines.push(
			`const paths = ${all}.filter((path) => !${literal(names)}.includes(path.join('.')));`,
		);
	} else {
		const paths = names.map((name) => (isFlat ? [name] : parsePath(name)));
		lines.push(`const paths = ${literal(compare === 'selectedFields' ? paths : [[]])};`);
	}
	const isPicked = fixed(options.removeOtherFields, 'Remove Other Fields');
	return [...lines, FIRST_OF_EACH, isPicked ? ONLY_COMPARED : 'return kept;'].join('\n');
}
