import type { INodeProperties } from 'n8n-workflow';

import type { Rule } from './rule';

type HookName =
	'workflow' | 'link' | 'node' | 'field' | 'text' | 'expression' | 'code' | 'use' | 'reference';

export interface Hook<Name extends HookName> {
	rule: Rule;
	call: NonNullable<Rule[Name]>;
}

interface PropertyHooks {
	field: Hook<'field'>[];
	text: Hook<'text'>[];
}

/** Rules, sorted by what they visit, so that nothing is shown to a rule that has no use for it. */
export class RuleSet {
	readonly workflow: Hook<'workflow'>[];
	readonly link: Hook<'link'>[];
	readonly node: Hook<'node'>[];
	readonly expression: Hook<'expression'>[];
	readonly code: Hook<'code'>[];
	readonly use: Hook<'use'>[];
	readonly reference: Hook<'reference'>[];
	private readonly field: Hook<'field'>[];
	private readonly text: Hook<'text'>[];
	private readonly byProperty = new WeakMap<INodeProperties, PropertyHooks>();

	constructor(readonly rules: readonly Rule[]) {
		const hooks = <Name extends HookName>(name: Name): Hook<Name>[] =>
			rules.flatMap((rule) => (rule[name] ? [{ rule, call: rule[name] }] : []));
		this.workflow = hooks('workflow');
		this.link = hooks('link');
		this.node = hooks('node');
		this.expression = hooks('expression');
		this.code = hooks('code');
		this.use = hooks('use');
		this.reference = hooks('reference');
		this.field = hooks('field');
		this.text = hooks('text');
	}

	hooksFor(property: INodeProperties): PropertyHooks {
		return this.byProperty.get(property) ?? this.select(property);
	}

	private select(property: INodeProperties): PropertyHooks {
		const applies = ({ rule }: { rule: Rule }): boolean => rule.appliesTo?.(property) ?? true;
		const hooks = { field: this.field.filter(applies), text: this.text.filter(applies) };
		this.byProperty.set(property, hooks);
		return hooks;
	}
}
