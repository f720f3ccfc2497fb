import { NodeApiError, NodeOperationError, type INode } from 'n8n-workflow';
import { ClearsightError, messageOf } from '../../core/common/errors';
import { redactText } from '../../core/common/secrets';

/** Any failure as n8n shows it, without secrets: the cause as the message, and what to do as the description. */
export function toNodeError(
	context: { getNode(): INode },
	error: unknown,
	itemIndex?: number,
): NodeOperationError | NodeApiError {
	if (error instanceof NodeOperationError || error instanceof NodeApiError) return error;
	if (!(error instanceof ClearsightError)) {
		const message = redactText(messageOf(error));
		const cause = error instanceof Error && error.message === message ? error : message;
		return new NodeOperationError(context.getNode(), cause, { itemIndex });
	}
	const message = redactText(error.message);
	const failure = new NodeOperationError(context.getNode(), message, {
		description: redactText(error.advice),
		itemIndex,
	});
	// n8n rewords any message that holds a system error code, and would drop the cause with it.
	failure.message = message;
	return failure;
}
