import type { Field } from '../catalog';
import { messageOf } from '../common/errors';
import type { KnownNode, LinkModel, NodeModel, Text, WorkflowModel } from './model/types';
import type { NodeContext, Problem, Rule, Severity } from './rule';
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

export function runRules(workflow: WorkflowModel, rules: readonly Rule[]): Found[] {
	const found: Found[] = [];
	const checked = workflow.nodes.filter(
		(node): node is KnownNode => node.enabled && !node.isNote && node.description !== undefined,
	);
	for (const rule of rules) new Visit(rule, workflow, found).run(checked);
	return found;
}

/** One rule's pass over the workflow. It knows where it is, so that a rule need not say. */
class Visit implements NodeContext {
	node!: KnownNode;
	private link: LinkModel | undefined;
	private at: Field | Text | undefined;
	/** Rules differ in shape, and reading from one fixed shape is much faster. */
	private readonly hooks: Pick<Rule, 'node' | 'field' | 'text' | 'script'>;

	constructor(
		private readonly rule: Rule,
		readonly workflow: WorkflowModel,
		private readonly found: Found[],
	) {
		this.hooks = { node: rule.node, field: rule.field, text: rule.text, script: rule.script };
	}

	run(nodes: KnownNode[]): void {
		const { rule } = this;
		rule.workflow?.(this);
		if (rule.link) {
			for (const link of this.workflow.links) rule.link((this.link = link), this);
			this.link = undefined;
		}
		if (!rule.node && !rule.field && !rule.text && !rule.script) return;
		for (const node of nodes) {
			try {
				this.visit(node);
			} catch (error) {
				// n8n's own helpers throw on some values; the other nodes and rules still count.
				const message = `This node could not be checked by the rule ${rule.id}: ${messageOf(error)}`;
				this.report({ message, severity: 'warning' });
			}
		}
	}

	private visit(node: KnownNode): void {
		const { hooks } = this;
		this.node = node;
		this.at = undefined;
		hooks.node?.(node, this);
		if (hooks.field)
			for (const field of node.parameters.fields) hooks.field((this.at = field), this);
		if (hooks.text) for (const text of node.texts) hooks.text((this.at = text), this);
		if (!hooks.script) return;
		for (const script of node.scripts) {
			this.at = script.text;
			hooks.script(script, this);
		}
	}

	readonly report = (problem: Problem): void => {
		const { rule, link, at } = this;
		const node = problem.node === undefined ? (link?.from ?? this.node) : problem.node;
		if (isDisabledInNotes(rule, node ?? undefined)) return;
		const usual = problem.severity ?? rule.severity;
		this.found.push({
			rule,
			problem,
			severity: this.node && this.isIdle(this.node) ? SOFTER[usual] : usual,
			node: node?.name ?? null,
			property: problem.property ?? (at && ('property' in at ? `parameters.${at.path}` : at.path)),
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
