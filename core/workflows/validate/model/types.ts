import type { ESTree } from 'meriyah';
import type { INodeTypeDescription } from 'n8n-workflow';

import type { Edge, Field, Ports, ResolvedParameters } from '../../catalog';
import type { Catalog } from '../../catalog/types';
import type { Workflow, WorkflowNode } from '../../catalog/workflow';
import type { Fix } from '../types';
import type { Flow } from './flow';
import type { Routes } from './routes';

/** A workflow, read and parsed once for all rules. */
export interface WorkflowModel {
	/** With whatever was malformed repaired or left out. */
	json: Workflow;
	malformed: Malformed[];
	catalog: Catalog;
	nodes: NodeModel[];
	/** Of two nodes with one name, the first. */
	byName: ReadonlyMap<string, NodeModel>;
	links: LinkModel[];
	flow: Flow;
	routes: Routes;
	/** What each node puts out, filled in as the data-flow rules ask. */
	shapes: Map<NodeModel, Shape | undefined>;
	/** The name of the node that an unknown name is probably a slip for. */
	similarName(name: string): string | undefined;
}

export interface Malformed {
	message: string;
	node: string | null;
	property?: string;
	fix?: Fix;
}

export interface NodeModel {
	json: WorkflowNode;
	name: string;
	type: string;
	/** A built-in type without its package, such as `set` or `ai.agent`; empty for any other. */
	kind: string;
	/** Its place in the workflow's `nodes`, as they were given. */
	index: number;
	/** Undefined where the type or version is not installed; it then has no fields, texts or ports. */
	description: INodeTypeDescription | undefined;
	parameters: ResolvedParameters;
	ports: Ports;
	texts: Text[];
	scripts: Script[];
	/** Links of every type whose two ends exist. */
	incoming: WholeLink[];
	outgoing: WholeLink[];
	/** The far end of each `main` link among those. */
	parents: NodeModel[];
	children: NodeModel[];
	enabled: boolean;
	isTrigger: boolean;
	isNote: boolean;
}

export interface KnownNode extends NodeModel {
	description: INodeTypeDescription;
}

/** The fields that items can have, and the node that made them. */
export interface Shape {
	fields: ReadonlySet<string>;
	origin: NodeModel;
}

export interface LinkModel extends Edge {
	from: NodeModel | undefined;
	to: NodeModel | undefined;
}

export interface WholeLink extends LinkModel {
	from: NodeModel;
	to: NodeModel;
}

export interface Text {
	/** From the node, such as `parameters.url`. */
	path: string;
	value: string;
	field: Field;
	/** A `template` is SQL or HTML in which the node itself fills in each `{{ }}`, with no `=`. */
	kind: 'literal' | 'expression' | 'template' | 'javascript';
	/** For an expression or template: the text before, between and after its scripts. */
	between: string[];
	scripts: Script[];
}

export interface Script {
	kind: 'expression' | 'code';
	text: Text;
	source: string;
	/** False for a `{{` with no `}}`. */
	closed: boolean;
	/** For code, unless it has a syntax error or nests too deeply to be parsed. */
	body: ESTree.Statement[] | undefined;
	/** By how much the `start` of a node in `body` is beyond its offset in the source. */
	shift: number;
	syntaxError?: { message: string; line: number };
	/** Each use of a name that the script does not declare. */
	uses: Use[];
}

/** `$('Fetch').item.json` is the name `$` and three steps. */
export interface Use {
	name: string;
	steps: Step[];
	/** Its offset in the source. */
	start: number;
	/** `tested`: the script allows for its absence or failure. `branch`: it is not always reached. */
	guard: 'none' | 'branch' | 'tested';
	/** The script asks whether it has a value, or offers another, as in `a ?? b`. */
	hasFallback: boolean;
	/** The keys that it is taken apart into with no default, as in `const { a, b } = $json`. */
	picked: string[] | undefined;
}

export interface Step {
	/** The property read; undefined for a call, or where it is computed at run time. */
	key?: string;
	/** Present for a call. */
	args?: ESTree.Node[];
	/** Written with `?.`. */
	optional: boolean;
}
