import type { INodeProperties } from 'n8n-workflow';

import type { Field } from '../catalog';
import type { Reference } from './model/references';
import type {
	KnownNode,
	LinkModel,
	NodeModel,
	Script,
	Text,
	Use,
	WorkflowModel,
} from './model/types';
import type { FindingType, Fix } from './types';

/**
 * An error means that n8n refuses the workflow, that the node fails when reached, or that it
 * certainly cannot do what is written. A warning is a likely fault; a suggestion is advice.
 */
export type Severity = 'error' | 'warning' | 'suggestion';

export type Category =
	| 'structure'
	| 'parameters'
	| 'connections'
	| 'expressions'
	| 'code'
	| 'data-flow'
	| 'advice'
	| 'security';

export interface Problem {
	/** What is wrong, where, and what would be right. */
	message: string;
	/** Default: the node being visited; for a link, its source. */
	node?: NodeModel | null;
	/** Default: the field, text or script being visited. */
	property?: string;
	/** For a case that is less certain than the rule's usual one. */
	severity?: Severity;
	type?: FindingType;
	allowed?: readonly unknown[];
	fix?: Fix;
}

export interface Context {
	workflow: WorkflowModel;
	report(problem: Problem): void;
}

export interface NodeContext extends Context {
	node: KnownNode;
}

export interface ScriptContext extends NodeContext {
	script: Script;
}

export interface Rule {
	id: string;
	category: Category;
	severity: Severity;
	type: FindingType;
	/** Markdown for `docs/rules.md`: what it finds, and what n8n does with that. */
	docs: string;
	/** What its fix does, if it has one. */
	fixDocs?: string;
	/** Something right, for findings that list no allowed values. */
	example: string;
	/** Runs in the `minimal` profile too, as every structure rule does. */
	minimal?: boolean;
	/** Has no meaning for one node on its own. */
	needsWorkflow?: boolean;
	/** Its fix lets a node be checked at all, so that faults already in it may then show. */
	fixReveals?: boolean;
	/** `field` and `text` visit only the parameters of which this holds. It is asked once for each. */
	appliesTo?(property: INodeProperties): boolean;

	workflow?(context: Context): void;
	link?(link: LinkModel, context: Context): void;
	/** This and those below visit only enabled nodes of a known type and version. */
	node?(node: KnownNode, context: NodeContext): void;
	/** Each parameter that is shown, at any depth. */
	field?(field: Field, context: NodeContext): void;
	/** Each string in those parameters. */
	text?(text: Text, context: NodeContext): void;
	/** Each `{{ }}` of an expression. */
	expression?(script: Script, context: NodeContext): void;
	/** Each field of JavaScript. */
	code?(script: Script, context: NodeContext): void;
	/** In both of those, each use of a name that the script does not declare. */
	use?(use: Use, context: ScriptContext): void;
	/** Each of those uses that names a node. */
	reference?(reference: Reference, context: ScriptContext): void;
}
