// What JavaScript may be made of, to be run in a rehearsal.
const setOf = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Left out: `this`, `with`, `import`, `new.target`, and classes, which are of no use without `this`. */
export const SYNTAX = setOf(`
	ArrayExpression ArrayPattern ArrowFunctionExpression AssignmentExpression AssignmentPattern
	AwaitExpression BinaryExpression BlockStatement BreakStatement CallExpression CatchClause
	ChainExpression ConditionalExpression ContinueStatement DoWhileStatement EmptyStatement
	ExpressionStatement ForInStatement ForOfStatement ForStatement FunctionDeclaration
	FunctionExpression Identifier IfStatement LabeledStatement Literal LogicalExpression
	MemberExpression NewExpression ObjectExpression ObjectPattern Property RestElement
	ReturnStatement SequenceExpression SpreadElement SwitchCase SwitchStatement
	TaggedTemplateExpression TemplateElement TemplateLiteral ThrowStatement TryStatement
	UnaryExpression UpdateExpression VariableDeclaration VariableDeclarator WhileStatement
	YieldExpression`);

export const STATIC_DATA = setOf('$getWorkflowStaticData getWorkflowStaticData');

/** They tell of the node that evaluates them, so no other node can do it in its place. */
export const OWN_DATA = setOf('$parameter $rawParameter $nodeVersion');

/** Values, and functions that hold no state. They may be passed around. */
export const DATA = setOf(`
	$ $json $input $binary $node $items $item $data $now $today $vars $execution $executionId $workflow
	$runIndex $itemIndex $prevNode $mode $position $thisItem $thisItemIndex $thisRunIndex
	$resumeWebhookUrl $jmespath $jmesPath $if $ifEmpty $min $max $average $not items item
	undefined NaN Infinity Boolean Number String BigInt parseInt parseFloat isNaN isFinite
	encodeURI encodeURIComponent decodeURI decodeURIComponent escape unescape btoa atob`);

/** Shared with other workflows, so they may be used by name, and not be handed on or changed. */
export const BUILT_INS = setOf(`
	Object Array Date RegExp Math JSON Intl Map Set WeakMap WeakSet Symbol Promise Error TypeError
	RangeError SyntaxError DateTime Duration Interval Buffer Uint8Array ArrayBuffer TextEncoder
	TextDecoder console`);

/** The others read or write properties by a name that is given as text. */
export const OBJECT_MEMBERS = setOf(`
	keys values entries fromEntries assign hasOwn groupBy freeze is create getOwnPropertyNames prototype`);

/** From any value, these lead to `Function`, and so to everything. The last three are n8n's. */
export const BARRED_KEYS = setOf(`
	constructor prototype __proto__ __defineGetter__ __defineSetter__ __lookupGetter__
	__lookupSetter__ $env $secrets $evaluateExpression`);

/**
 * Names that n8n's sandboxes have beyond those of Node.js. Safety does not rest on this list: it
 * only tells code that needs more than a rehearsal gives from code with a misspelt name.
 */
export const SANDBOX_NAMES = setOf(`
	helpers require module exports arguments __dirname __filename getNodeParameter getBinaryData
	setBinaryData getBinaryDataAsync setBinaryDataAsync Iterator`);
