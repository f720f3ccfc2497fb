import type { ESTree } from 'meriyah';

type Node = ESTree.Node;

export interface NameVisitor {
	/** `path` holds the nodes around it, outermost first, and changes as the walk goes on. */
	read(name: ESTree.Identifier, path: readonly Node[]): void;
	/** A name that is declared or assigned to; outside strict mode, assigning makes a global. */
	written(name: ESTree.Identifier, path: readonly Node[]): void;
}

/** Visits each variable in a tree, in the order of the source. Keys and labels are not variables. */
export function walkNames(root: Node, visitor: NameVisitor): void {
	new Walk(visitor).visit(root);
}

function isGlobalObject(node: Node): boolean {
	return node.type === 'Identifier' && (node.name === 'globalThis' || node.name === 'global');
}

class Walk {
	private readonly path: Node[] = [];

	constructor(private readonly visitor: NameVisitor) {}

	visit(node: Node | null | undefined): void {
		if (!node) return;
		const { type } = node;
		if (type === 'Identifier') return this.visitor.read(node, this.path);
		if (type === 'Literal') return;
		this.path.push(node);
		switch (type) {
			case 'MemberExpression':
				this.visit(node.object);
				if (node.computed) this.visit(node.property);
				break;
			case 'CallExpression':
				this.visit(node.callee);
				this.visitAll(node.arguments);
				break;
			case 'Property':
			case 'PropertyDefinition':
			case 'MethodDefinition':
				if (node.computed) this.visit(node.key);
				this.visit(node.value);
				break;
			case 'VariableDeclarator':
				this.target(node.id);
				this.visit(node.init);
				break;
			case 'AssignmentExpression':
			case 'AssignmentPattern':
				this.target(node.left);
				this.visit(node.right);
				break;
			case 'ForInStatement':
			case 'ForOfStatement':
				this.target(node.left);
				this.visit(node.right);
				this.visit(node.body);
				break;
			case 'ArrowFunctionExpression':
			case 'FunctionDeclaration':
			case 'FunctionExpression':
				if ('id' in node) this.target(node.id);
				for (const parameter of node.params) this.target(parameter);
				this.visit(node.body);
				break;
			case 'CatchClause':
				this.target(node.param);
				this.visit(node.body);
				break;
			case 'ClassDeclaration':
			case 'ClassExpression':
				this.target(node.id);
				this.visit(node.superClass);
				this.visit(node.body);
				break;
			case 'LabeledStatement':
				this.visit(node.body);
				break;
			case 'BreakStatement':
			case 'ContinueStatement':
			case 'MetaProperty':
			case 'TemplateElement':
				break;
			default:
				this.visitChildren(node);
		}
		this.path.pop();
	}

	private visitAll(nodes: readonly (Node | null)[]): void {
		for (let index = 0; index < nodes.length; index++) this.visit(nodes[index]);
	}

	private visitChildren(node: Node): void {
		for (const key in node) {
			const child: unknown = node[key as keyof Node];
			if (typeof child !== 'object') continue;
			if (Array.isArray(child)) this.visitAll(child);
			else this.visit(child as Node | null);
		}
	}

	/** What a value is put into. */
	private target(node: Node | null | undefined): void {
		switch (node?.type) {
			case 'Identifier':
				return this.visitor.written(node, this.path);
			case 'ArrayPattern':
				return node.elements.forEach((element) => this.target(element));
			case 'ObjectPattern':
				return node.properties.forEach((property) => this.target(property));
			case 'Property':
				if (node.computed) this.visit(node.key);
				return this.target(node.value);
			case 'RestElement':
				return this.target(node.argument);
			case 'MemberExpression':
				if (!node.computed && isGlobalObject(node.object))
					this.visitor.written(node.property as ESTree.Identifier, []);
				return this.visit(node);
			default:
				this.visit(node);
		}
	}
}
