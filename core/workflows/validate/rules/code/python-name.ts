import { pythonOf, type Python } from '../../model/python';
import type { KnownNode } from '../../model/types';
import type { Problem, Rule } from '../../rule';
import { quote } from '../../wording';
import { CODE_NAMES } from '../variables';
import { isPython } from './python-syntax';

/** The runner takes these away unless N8N_RUNNERS_BUILTINS_DENY is changed. */
const DENIED =
	/(?<![\w.])(eval|exec|compile|open|input|getattr|setattr|delattr|hasattr|type|vars|dir|globals|locals)\s*\(/;

export const pythonName: Rule = {
	id: 'python-name',
	category: 'code',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A name that n8n\'s Python runner lacks. It gives only `_items`, or `_item` when it runs once for each item, or `_query` in a tool, and they are plain lists and dicts: `_input`, `_json`, `_("Node")` and `item.json` belong to the Python mode of n8n 1. The node fails. It is a warning for a name of your own on a line that is not always reached, and for built-ins such as `type` and `getattr`, which the runner denies by default. An `import`, which the runner must be set to allow, is a suggestion.',
	example: 'return [{"json": {"count": len(_items)}}]',
	appliesTo: isPython,
	text(text, { node, report }) {
		const python = text.kind === 'literal' && isNative(node) && pythonOf(text);
		if (!python || python.syntaxError) return;
		const given = givenTo(node);
		const seen = new Set(given);
		for (const { name, line } of python.unknownNames) {
			if (seen.has(name)) continue;
			seen.add(name);
			const isOfN8n =
				/^_(item|items|query)$/.test(name) ||
				(CODE_NAMES.has(name.replace(/^_/, '$')) && name[0] === '_') ||
				/^(items?|query)$/.test(name);
			const advice = isOfN8n
				? `Here it has only ${given[0]}.`
				: 'Define or import it, or correct its name.';
			report({
				message: `Line ${line} of the code uses ${quote(name)}, which Python in n8n does not have, so it fails there. ${advice}`,
				severity: isOfN8n || !/^\s/.test(python.lines[line - 1]) ? 'error' : 'warning',
			});
		}
		otherFaults(python).forEach(report);
	},
};

/** Where "python" is still on offer, it is the old mode, which has other names. */
function isNative({ parameters: { fields } }: KnownNode): boolean {
	const language = fields.find(({ path }) => path === 'language');
	const isOffered = language?.property.options?.some(
		(each) => 'value' in each && each.value === 'python',
	);
	return language?.value === 'pythonNative' || (!isOffered && language !== undefined);
}

function givenTo({ kind, parameters: { values } }: KnownNode): string[] {
	if (kind === 'ai.toolCode') return ['_query', '_items'];
	return values.mode === 'runOnceForEachItem' ? ['_item'] : ['_items'];
}

function otherFaults({ lines }: Python): Problem[] {
	const code = lines.join('\n');
	const find = (pattern: RegExp): { found: string; place: string } | undefined => {
		const match = pattern.exec(code);
		return match
			? {
					found: match[1],
					place: `Line ${code.slice(0, match.index).split('\n').length} of the code`,
				}
			: undefined;
	};
	const items = [
		...code.matchAll(
			/\bfor\s+(?:(\w+)\s+in\s+_items\b|\w+\s*,\s*(\w+)\s+in\s+enumerate\(\s*_items\b)/g,
		),
	].map((match) => match[1] ?? match[2]);
	const dotted = find(
		new RegExp(
			`(?<![\\w.])((?:${['_item', '_items\\[\\w+\\]', ...new Set(items)].join('|')})\\.(?:json|binary))\\b`,
		),
	);
	const denied = find(DENIED);
	const imported = find(/^[ \t]*(?:import|from)\s+(\w+)/m);

	const problems: Problem[] = [];
	if (dotted)
		problems.push({
			message: `${dotted.place} reads ${dotted.found}, but an item is a plain dict, so it fails there. Write ${dotted.found.replace(/\.(\w+)$/, '["$1"]')}.`,
		});
	if (denied && !new RegExp(`\\b(def|import)\\s+${denied.found}\\b`).test(code))
		problems.push({
			message: `${denied.place} calls ${denied.found}(), which n8n's Python runner denies by default, so it fails there. Do without it, or take it out of N8N_RUNNERS_BUILTINS_DENY.`,
			severity: 'warning',
		});
	if (imported)
		problems.push({
			message: `${imported.place} imports ${quote(imported.found)}, and n8n's Python runner allows no module by default. List it in N8N_RUNNERS_STDLIB_ALLOW or N8N_RUNNERS_EXTERNAL_ALLOW.`,
			severity: 'suggestion',
		});
	return problems;
}
