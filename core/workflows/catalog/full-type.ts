import { AI_PACKAGE, BASE_PACKAGE } from './names';

/** A type as people shorten it (`slack`, `nodes-base.slack`, `nodes-langchain.agent`), in full. */
export function fullType(type: string): string {
	return type
		.trim()
		.replace(/^(?:nodes-base\.|(?=\w+$))/, `${BASE_PACKAGE}.`)
		.replace(/^(?:n8n-)?nodes-langchain\./, `${AI_PACKAGE}.`);
}
