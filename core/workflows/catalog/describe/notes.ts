import type { INodeParameters } from 'n8n-workflow';

import { defaultVersion } from '../create';
import { isGeneratedTool } from '../tool-variants';
import type { Catalog } from '../types';
import type { Subject } from './subject';

const FROM_AI =
	"To let the model fill a field: ={{ $fromAI('key', 'what it is', 'string') }}. The key has 1-64 letters, digits, _ or -; the type is string, number, boolean or json.";

/** What the fields alone do not say. */
export function notesOn(
	{ description, typeVersion }: Subject,
	example: INodeParameters,
	catalog: Catalog,
): string[] {
	const { name, hidden } = description;
	const current = defaultVersion(catalog, name);
	const outputs = JSON.stringify(description.outputs);
	const isTool = isGeneratedTool(description) || /^\[(\{"type":)?"ai_tool"/.test(outputs);
	const tool = catalog.description(`${name}Tool`);
	return [
		/"<[^"]*>"/.test(JSON.stringify(example)) && 'Replace each <…> in the example.',
		hidden && 'Retired: n8n no longer offers this node for new workflows.',
		typeVersion !== current && `A new node gets version ${current}.`,
		isTool && FROM_AI,
		tool && !tool.hidden && `As an agent's tool: ${tool.name}.`,
	].filter((note) => typeof note === 'string');
}
