// Which rules run, and which of their findings are shown.
import { ClearsightError } from '../common/errors';
import type { NodeModel } from './model/types';
import type { Category, Rule, Severity } from './rule';
import { RULES } from './rules';
import { PROFILES, type ValidateOptions, type ValidationProfile } from './types';
import { choose, quote } from './wording';

const SWITCHES: Partial<Record<Category, keyof ValidateOptions>> = {
	parameters: 'validateNodes',
	advice: 'validateNodes',
	connections: 'validateConnections',
	expressions: 'validateExpressions',
	code: 'validateExpressions',
	'data-flow': 'validateExpressions',
};

export function selectRules(options: ValidateOptions): Rule[] {
	const { catalog, profile = 'runtime', disabledRules = [] } = options;
	if (!catalog) {
		const advice = 'Pass { catalog }, from loadCatalog().';
		throw new ClearsightError('Checking needs the node types of an n8n.', advice, 'invalid_option');
	}
	requireOneOf('profile', [profile], PROFILES);
	requireRules(disabledRules);
	return RULES.filter((rule) => {
		const switchName = SWITCHES[rule.category];
		if (disabledRules.includes(rule.id) || (switchName && options[switchName] === false))
			return false;
		if (profile === 'minimal' && !rule.minimal && rule.category !== 'structure') return false;
		return isShown(rule, rule.severity, profile);
	});
}

export function isShown(rule: Rule, severity: Severity, profile: ValidationProfile): boolean {
	if (severity !== 'suggestion' || profile === 'strict') return true;
	return profile === 'ai-friendly' && rule.type === 'deprecated';
}

/** A line `clearsight-disable a-rule, another` in a node's notes; with no names, every rule. */
export function isDisabledInNotes(rule: Rule, node: NodeModel | undefined): boolean {
	const notes = node?.json.notes;
	if (typeof notes !== 'string') return false;
	return [...notes.matchAll(/clearsight-disable\b(.*)/g)].some(([, rest]) => {
		const names: string[] = rest.split(' -- ')[0].match(/[\w-]+/g) ?? [];
		return names.length === 0 || names.includes(rule.id);
	});
}

export function requireRules(ids: readonly string[]): void {
	if (ids.length === 0) return;
	requireOneOf(
		'rule',
		ids,
		RULES.map((rule) => rule.id),
	);
}

export function requireOneOf(
	what: string,
	given: readonly string[],
	known: readonly string[],
): void {
	const unknown = given.find((each) => !known.includes(each));
	if (unknown === undefined) return;
	const advice = choose(String(unknown), known).trim();
	throw new ClearsightError(`There is no ${what} ${quote(unknown)}.`, advice, 'invalid_option');
}
