import type { INodeProperties } from 'n8n-workflow';

import { ClearsightError } from '../../../common/errors';
import { likelyMeant } from '../../../common/nearest';
import { wordsOf } from '../search/words';
import type { Catalog } from '../types';
import { conditionOf, type Setting } from './conditions';
import { describeField, possible, type Depth } from './fields';
import { childrenOf, choicesOf, isList, plainText } from './properties';
import { isStructured, sampleOf } from './samples';
import { chooseAction, findSubject } from './subject';
import type { DescribeOptions, FieldDescription, FieldMatches } from './types';

const DEFAULT_LIMIT = 12;
const DEPTH: Depth = { help: [200, 200], entries: 40, nested: false };

interface Located {
	property: INodeProperties;
	path: string;
	/** Its own and its parents'. */
	conditions: string[];
}

/**
 * The fields of a node, at any depth, whose name, values, help or condition hold the words. Without a resource
 * or an operation it looks through all of them.
 */
export function findNodeFields(
	catalog: Catalog,
	type: string,
	query: string,
	options: Pick<DescribeOptions, 'version' | 'resource' | 'operation'> & { limit?: number } = {},
): FieldMatches {
	const subject = findSubject(catalog, type, options.version);
	const { resource, operation } = chooseAction(subject, options).chosen;
	const fixed = {
		...((options.resource || options.operation) && resource ? { resource } : {}),
		...(options.operation ? { operation } : {}),
	};
	const setting: Setting = { ...subject, fixed };
	const words = wordsOf(query);
	if (words.length === 0) {
		throw new ClearsightError('There is no word to look for.', 'Give a word, such as "timeout".');
	}

	const all = locate(subject.description.properties, setting, '', []);
	const found = all
		.map((each) => ({ each, score: relevance(each.property, words) }))
		.filter(({ score }) => score > 0)
		.sort((a, b) => b.score - a.score);
	return structuredClone({
		type: subject.description.name,
		typeVersion: subject.typeVersion,
		total: found.length,
		fields: found.slice(0, options.limit ?? DEFAULT_LIMIT).map(({ each }) => write(each, setting)),
	});
}

function locate(
	properties: INodeProperties[],
	setting: Setting,
	prefix: string,
	inherited: string[],
): Located[] {
	return possible(properties, setting).flatMap((property) => {
		const path = prefix + property.name;
		const conditions = [...inherited, conditionOf(property, setting)].filter(Boolean);
		const inner = `${path}${isList(property) ? '[]' : ''}.`;
		return [
			{ property, path, conditions },
			...locate(childrenOf(property), setting, inner, conditions),
		];
	});
}

/** Zero unless every word is there. A name counts for more than a value, and that for more than help. */
function relevance(property: INodeProperties, words: string[]): number {
	const names = wordsOf(`${property.name} ${property.displayName}`);
	const values = wordsOf(
		choicesOf(property)
			.map(({ name }) => name)
			.join(' '),
	);
	const shownBy = Object.values(property.displayOptions?.show ?? {}).flat();
	const help = wordsOf(
		[plainText(property.description), ...shownBy.filter((value) => typeof value === 'string')].join(
			' ',
		),
	);
	const scores = words.map((word): number => {
		const holds = (list: string[]): boolean => list.some((each) => each.startsWith(word));
		if (holds(names) || property.name.toLowerCase().includes(word)) return 8;
		if (holds(values)) return 3;
		if (holds(help)) return 2;
		return word.length > 5 && likelyMeant(word, names) ? 1 : 0;
	});
	return scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score);
}

function write({ property, path, conditions }: Located, setting: Setting): FieldDescription {
	return {
		...describeField(property, setting, DEPTH),
		name: path,
		...(conditions.length > 0 && { when: conditions.join(' & ') }),
		...(isStructured(property) && { example: sampleOf(property, setting.typeVersion) }),
	};
}
