import { NodeApiError, NodeOperationError, type INode } from 'n8n-workflow';
import { ClearsightError, messageOf } from '../../core/common/errors';

/** Any failure as n8n shows it: the cause as the message, and what to do as the description. */
export function toNodeError(
	context: { getNode(): INode },
	error: unknown,
	itemIndex?: number,
): NodeOperationError | NodeApiError {
	if (error instanceof NodeOperationError || error instanceof NodeApiError) return error;
	if (!(error instanceof ClearsightError)) {
		const cause = error instanceof Error ? error : messageOf(error);
		return new NodeOperationError(context.getNode(), cause, { itemIndex });
	}
	const failure = new NodeOperationError(context.getNode(), error.message, {
		description: error.advice,
		itemIndex,
	});
	// n8n rewords any message that holds a system error code, and would drop the cause with it.
	failure.message = error.message;
	return failure;
}
