import { isRecord } from '../../common/records';
import type { LinkTarget, ValueChange, WorkflowChange, WorkflowDiff } from './types';
import { valueChanges } from './values';

const LONGEST_INLINE = 100;

/** More backticks than the text has in a row, so that nothing in it is read as Markdown. */
function ticks(text: string, least: number): string {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return '`'.repeat(Math.max(least, longest + 1));
}

function code(value: unknown): string {
	const text = String(value).replace(/[\r\n]+/g, ' ');
	const padding = /^$|^[` ]|[` ]$/.test(text) ? ' ' : '';
	return ticks(text, 1) + padding + text + padding + ticks(text, 1);
}

function block(lines: string[]): string {
	const fence = ticks(lines.join('\n'), 3);
	const inside = lines.flatMap((line) => line.replace(/\r$/, '').split('\r'));
	return ['', ...[`${fence}diff`, ...inside, fence].map((line) => `  ${line}`)].join('\n');
}

function valueLine({ path, before, after, lines, secret }: ValueChange): string {
	const start = `- ${code(path)}:`;
	if (secret) return `${start} a secret changed`;
	if (lines) return start + block(lines);
	if (path === 'pinnedItems') return `- Pinned data changed: ${before} → ${after} items`;
	const [from, to] = [before, after].map((value) => JSON.stringify(value) ?? '');
	if (Math.max(from.length, to.length) > LONGEST_INLINE) {
		const marked = (value: unknown, mark: string): string[] =>
			(typeof value === 'string' ? value : JSON.stringify(value, null, 2))
				?.split('\n')
				.map((line) => mark + line) ?? [];
		return start + block([...marked(before, '-'), ...marked(after, '+')]);
	}
	if (!from) return `${start} set to ${code(to)}`;
	return to ? `${start} ${code(from)} → ${code(to)}` : `${start} removed, was ${code(from)}`;
}

function targets(links: LinkTarget[]): string {
	return links
		.map(({ node, input }) => code(node) + (input > 0 ? ` (input ${input + 1})` : ''))
		.join(', ');
}

function linesOf(change: WorkflowChange): string[] {
	switch (change.kind) {
		case 'nodeAdded': {
			const parameters = valueChanges({}, isRecord(change.parameters) ? change.parameters : {});
			return [`- **Added**: ${code(change.type)}`, ...parameters.map(valueLine)];
		}
		case 'nodeRemoved':
			return [`- **Removed**: ${code(change.type)}`];
		case 'nodeRenamed':
			return [`- **Renamed** from ${code(change.from)}`];
		case 'rewired': {
			const { connection, output, added, removed } = change;
			const port = connection === 'main' ? `Output ${output + 1}` : code(connection);
			const [now, then] = [targets(added), targets(removed)];
			if (!now) return [`- ${port} no longer goes to ${then}`];
			return [`- ${port} now goes to ${now}${then && ` instead of ${then}`}`];
		}
		default:
			return [valueLine(change)];
	}
}

function summary(changes: WorkflowChange[]): string {
	const nodes = (...kinds: WorkflowChange['kind'][]): Set<string> =>
		new Set(
			changes.flatMap((each) => ('node' in each && kinds.includes(each.kind) ? each.node : [])),
		);
	const [added, removed] = [nodes('nodeAdded'), nodes('nodeRemoved')];
	const rewired = [...nodes('rewired')].filter((node) => !added.has(node) && !removed.has(node));
	const counts = Object.entries({
		added: added.size,
		removed: removed.size,
		renamed: nodes('nodeRenamed').size,
		changed: nodes('parameterChanged', 'nodeChanged').size,
		rewired: rewired.length,
	}).filter(([, count]) => count > 0);
	if (counts.length === 0) return changes.length > 0 ? 'No node changed.' : 'No changes.';
	return `Nodes: ${counts.map(([what, count]) => `${count} ${what}`).join(', ')}.`;
}

/** For a pull request or a chat: a summary, then a section for each node. */
export function diffMarkdown({ changes }: WorkflowDiff): string {
	const sections = new Map<string, string[]>();
	for (const change of changes) {
		const heading = 'node' in change ? code(change.node) : 'Workflow';
		sections.set(heading, [...(sections.get(heading) ?? []), ...linesOf(change)]);
	}
	const parts = [...sections].map(([heading, lines]) => `### ${heading}\n\n${lines.join('\n')}`);
	return `${[summary(changes), ...parts].join('\n\n')}\n`;
}
