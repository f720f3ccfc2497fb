import type { Field } from '../catalog';
import { messageOf } from '../common/errors';
import type { KnownNode, LinkModel, NodeModel, Script, Text, WorkflowModel } from './model/types';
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

/** Things of one kind from all nodes, with the node of each at the same index. */
interface Subjects<T> {
	items: T[];
	owners: KnownNode[];
}

export function runRules(workflow: WorkflowModel, rules: readonly Rule[]): Found[] {
	const checked = workflow.nodes.filter(
		(node): node is KnownNode => node.enabled && !node.isNote && node.description !== undefined,
	);
	const nodes = { items: checked, owners: checked };
	const fields = gather(checked, (node) => node.parameters.fields);
	const fieldsByType = byType(fields);
	const texts = gather(checked, (node) => node.texts);
	const scripts = gather(checked, (node) => node.scripts);

	const found: Found[] = [];
	for (const rule of rules) {
		const visit = new Visit(rule, workflow, found);
		rule.workflow?.(visit);
		if (rule.link) visit.links(rule.link);
		if (rule.node) visit.each(nodes, rule.node);
		if (rule.field)
			visit.each(rule.fieldType ? fieldsByType.get(rule.fieldType) : fields, rule.field);
		if (rule.text) visit.each(texts, rule.text);
		if (rule.script) visit.each(scripts, rule.script);
	}
	return found;
}

function gather<T>(nodes: KnownNode[], itemsOf: (node: KnownNode) => T[]): Subjects<T> {
	const subjects: Subjects<T> = { items: [], owners: [] };
	for (const node of nodes) {
		for (const item of itemsOf(node)) {
			subjects.items.push(item);
			subjects.owners.push(node);
		}
	}
	return subjects;
}

function byType({ items, owners }: Subjects<Field>): Map<string, Subjects<Field>> {
	const groups = new Map<string, Subjects<Field>>();
	items.forEach((field, index) => {
		const { type } = field.property;
		let group = groups.get(type);
		if (!group) groups.set(type, (group = { items: [], owners: [] }));
		group.items.push(field);
		group.owners.push(owners[index]);
	});
	return groups;
}

type Subject = KnownNode | Field | Text | Script;

function pathOf(subject: Subject | undefined): string | undefined {
	if (!subject || 'json' in subject) return undefined;
	if ('property' in subject) return `parameters.${subject.path}`;
	return 'text' in subject ? subject.text.path : subject.path;
}

/** One rule's pass over the workflow. It knows where it is, so that a rule need not say. */
class Visit implements NodeContext {
	node!: KnownNode;
	private link: LinkModel | undefined;
	private subject: Subject | undefined;

	constructor(
		private readonly rule: Rule,
		readonly workflow: WorkflowModel,
		private readonly found: Found[],
	) {}

	links(hook: (link: LinkModel, context: NodeContext) => void): void {
		for (const link of this.workflow.links) hook((this.link = link), this);
		this.link = undefined;
	}

	each<T extends Subject>(
		{ items, owners }: Subjects<T> = { items: [], owners: [] },
		hook: (item: T, context: NodeContext) => void,
	): void {
		for (let index = 0; index < items.length; index++) {
			this.node = owners[index];
			this.subject = items[index];
			try {
				hook(items[index], this);
			} catch (error) {
				// n8n's own helpers throw on some values; the other nodes and rules still count.
				const message = `This node could not be checked by the rule ${this.rule.id}: ${messageOf(error)}`;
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
