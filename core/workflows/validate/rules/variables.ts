// The names that n8n gives to expressions and to the Code node.
const words = (text: string): string[] => text.trim().split(/\s+/);

export const FROM_AI = ['$fromAI', '$fromAi', '$fromai'];

const DATA = words(`
	$ $json $input $binary $node $items $item $data $now $today $env $vars $secrets $execution
	$executionId $evaluation $workflow $runIndex $itemIndex $prevNode $parameter $rawParameter $mode
	$self $position $thisItem $thisItemIndex $thisRunIndex $nodeVersion $nodeId $webhookId $agentInfo
	$tool $jmespath $jmesPath $evaluateExpression $getPairedItem $resumeWebhookUrl
	DateTime Duration Interval ${FROM_AI.join(' ')}`);

const JAVASCRIPT = words(`
	undefined NaN Infinity globalThis global arguments Object Array String Number Boolean BigInt Symbol
	Date RegExp Math JSON Intl Map Set WeakMap WeakSet Error TypeError SyntaxError EvalError RangeError
	ReferenceError URIError ArrayBuffer SharedArrayBuffer Atomics DataView Int8Array Uint8Array
	Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array
	BigInt64Array BigUint64Array parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent
	decodeURI decodeURIComponent`);

export const EXPRESSION_NAMES: ReadonlySet<string> = new Set([
	...DATA,
	...JAVASCRIPT,
	...words(`$if $ifEmpty $min $max $average $not $credentials
		min max not average numberList zip toPathSegment process window`),
]);

/** Only in the pagination options of HTTP Request. */
export const PAGINATION_NAMES = ['$response', '$request', '$pageCount', '$version'];

export const CODE_NAMES: ReadonlySet<string> = new Set([
	...DATA,
	...JAVASCRIPT,
	...words(`
		$getWorkflowStaticData helpers require module console Buffer btoa atob FormData TextDecoder
		TextEncoder TextDecoderStream TextEncoderStream setTimeout setInterval setImmediate clearTimeout
		clearInterval clearImmediate Promise Proxy Reflect Function eval escape unescape WeakRef
		FinalizationRegistry AggregateError SuppressedError Iterator Float16Array DisposableStack
		AsyncDisposableStack WebAssembly`),
]);

/** Node.js has these, and the Code node has them only where its runner is in insecure mode. */
export const NODE_JS_NAMES = words(`
	fetch URL URLSearchParams crypto process structuredClone performance queueMicrotask Blob File
	Headers Request Response AbortController AbortSignal ReadableStream WebSocket`);
