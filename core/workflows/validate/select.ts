// Which rules run, and which of their findings are shown.
import { ClearsightError } from '../../common/errors';
import { memo } from '../../common/memo';
import type { NodeModel } from './model/types';
import type { Category, Rule, Severity } from './rule';
import { RuleSet } from './rule-set';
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
const SWITCH_NAMES = [...new Set(Object.values(SWITCHES))];

/** The few sets that have no rule turned off by name are kept, with what they know of each property. */
const usualSets = new Map<string, RuleSet>();

/** For one `node` on its own, the rules that need a workflow around it are left out. */
export function selectRules(options: ValidateOptions, subject: 'workflow' | 'node'): RuleSet {
	const { catalog, profile = 'runtime', disabledRules = [] } = options;
	if (!catalog) {
		const advice = 'Pass { catalog }, from loadCatalog().';
		throw new ClearsightError('Checking needs the node types of an n8n.', advice, 'invalid_option');
	}
	requireOneOf('profile', [profile], PROFILES);
	requireRules(disabledRules);
	const switchedOff = SWITCH_NAMES.filter((name) => options[name] === false);
	const isWanted = (rule: Rule): boolean => {
		const { id, category } = rule;
		if (disabledRules.includes(id) || switchedOff.some((name) => name === SWITCHES[category]))
			return false;
		if (subject === 'node' && (rule.needsWorkflow || category === 'connections')) return false;
		if (profile === 'minimal' && !rule.minimal && category !== 'structure') return false;
		return isShown(rule, rule.severity, profile);
	};
	const select = (): RuleSet => new RuleSet(RULES.filter(isWanted));
	if (disabledRules.length > 0) return select();
	return memo(usualSets, `${subject} ${profile} ${switchedOff.join()}`, select);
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
