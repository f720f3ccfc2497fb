import type { Field } from '../catalog';
import { messageOf } from '../../common/errors';
import { referenceIn } from './model/references';
import type { KnownNode, LinkModel, NodeModel, Script, Text, WorkflowModel } from './model/types';
import type { Problem, Rule, ScriptContext, Severity } from './rule';
import type { RuleSet } from './rule-set';
import { isDisabledInNotes } from './select';

/** A problem with its defaults filled in. */
export interface Found {
	rule: Rule;
	problem: Problem;
	severity: Severity;
	node: string | null;
	property: string | undefined;
	/** The link that was being visited. */
	link: LinkModel | undefined;
}

/** One pass over the workflow for all rules. What they find is listed rule by rule. */
export function runRules(workflow: WorkflowModel, rules: RuleSet): Found[] {
	const visit = new Visit(workflow, rules);
	visit.whole();
	for (const node of workflow.nodes) if (isChecked(node)) visit.partsOf(node);
	const placeOf = ({ rule }: Found): number => rules.rules.indexOf(rule);
	return visit.found.sort((a, b) => placeOf(a) - placeOf(b));
}

function isChecked(node: NodeModel): node is KnownNode {
	return node.enabled && !node.isNote && node.description !== undefined;
}

function pathOf(subject: Field | Text | undefined): string | undefined {
	return subject && 'property' in subject ? `parameters.${subject.path}` : subject?.path;
}

/** It knows where it is, and for which rule, so that a rule need not say. */
class Visit implements ScriptContext {
	readonly found: Found[] = [];
	node!: KnownNode;
	script!: Script;
	private rule!: Rule;
	private link: LinkModel | undefined;
	private subject: Field | Text | undefined;

	constructor(
		readonly workflow: WorkflowModel,
		private readonly rules: RuleSet,
	) {}

	whole(): void {
		for (const { rule, call } of this.rules.workflow) {
			this.rule = rule;
			call(this);
		}
		const { links } = this.workflow;
		for (const { rule, call } of this.rules.link) {
			this.rule = rule;
			for (let index = 0; index < links.length; index++) call((this.link = links[index]), this);
		}
		this.link = undefined;
	}

	// Counted loops, because in code that is not optimised yet, iterators cost more than most rules.
	partsOf(node: KnownNode): void {
		const { rules } = this;
		const {
			parameters: { fields },
			texts,
			scripts,
		} = node;
		this.node = node;
		this.subject = undefined;
		this.show(node, rules.node);
		for (let index = 0; index < fields.length; index++) {
			const field = (this.subject = fields[index]);
			this.show(field, rules.hooksFor(field.property).field);
		}
		for (let index = 0; index < texts.length; index++) {
			const text = (this.subject = texts[index]);
			this.show(text, rules.hooksFor(text.field.property).text);
		}
		for (let index = 0; index < scripts.length; index++) this.within(scripts[index]);
	}

	private within(script: Script): void {
		const { rules } = this;
		const { kind, uses, text } = script;
		this.script = script;
		this.subject = text;
		this.show(script, kind === 'code' ? rules.code : rules.expression);
		for (let index = 0; index < uses.length; index++) {
			this.show(uses[index], rules.use);
			const reference = referenceIn(uses[index]);
			if (reference) this.show(reference, rules.reference);
		}
	}

	private show<T>(
		subject: T,
		hooks: { rule: Rule; call: (subject: T, context: ScriptContext) => void }[],
	): void {
		for (let index = 0; index < hooks.length; index++) {
			const { rule, call } = hooks[index];
			this.rule = rule;
			try {
				call(subject, this);
			} catch (error) {
				// n8n's own helpers throw on some values; the other nodes and rules still count.
				const message = `This node could not be checked by the rule ${rule.id}: ${messageOf(error)}`;
				this.report({ message, severity: 'warning' });
			}
		}
	}

	readonly report = (problem: Problem): void => {
		const { rule, link } = this;
		const node = problem.node === undefined ? (link?.from ?? this.node) : problem.node;
		if (isDisabledInNotes(rule, node ?? undefined)) return;
		const usual = problem.severity ?? rule.severity;
		this.found.push({
			rule,
			problem,
			severity: this.node && this.isIdle(this.node) ? SOFTER[usual] : usual,
			node: node?.name ?? null,
			property: problem.property ?? pathOf(this.subject),
			link,
		});
	};

	/** n8n neither checks nor runs a node that is left lying beside a connected workflow. */
	private isIdle(node: NodeModel): boolean {
		const isLinked = node.incoming.length + node.outgoing.length > 0;
		return (
			!isLinked &&
			!node.isTrigger &&
			this.workflow.links.length > 0 &&
			this.rule.category !== 'security'
		);
	}
}

const SOFTER: Record<Severity, Severity> = {
	error: 'warning',
	warning: 'suggestion',
	suggestion: 'suggestion',
};
