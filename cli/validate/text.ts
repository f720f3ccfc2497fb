import { plural } from '../../core/workflows/validate/wording';
import { findingsOf, totalsOf, type FileResult, type WorkflowResult } from './results';

/** A line for each finding, in the form that editors and CI systems link to its place. */
export function toText(files: FileResult[]): string {
	const lines = files.flatMap(fileLines).map(printable);
	return [...lines, ...(lines.length > 0 ? [''] : []), ...closingLines(files)].join('\n');
}

function fileLines({ file, workflows, failure }: FileResult): string[] {
	const workflowLines = (result: WorkflowResult, index: number): string[] => {
		const workflow = workflows.length > 1 ? (result.workflowName ?? `workflow ${index + 1}`) : null;
		const subject = (node: string | null): string =>
			[workflow, node].flatMap((name) => (name === null ? [] : `${name}: `)).join('');
		return [
			...(result.fixes ?? []).map(
				({ node, description, rule }) => `${file}: fixed: ${subject(node)}${description} [${rule}]`,
			),
			...findingsOf(result).flatMap((finding) => {
				const { level, node, message, rule, allowed, example } = finding;
				const help = allowed
					? `Allowed: ${JSON.stringify(allowed)}`
					: example && `Example: ${example}`;
				const line = `${file}:${finding.line}:${finding.column}: ${level}: ${subject(node)}${message} [${rule}]`;
				return help && level === 'error' ? [line, `    ${help}`] : [line];
			}),
		];
	};
	return [...(failure ? [`${file}: error: ${failure}`] : []), ...workflows.flatMap(workflowLines)];
}

function closingLines(files: FileResult[]): string[] {
	const totals = totalsOf(files);
	const counts = [
		plural(totals.errors, 'error'),
		plural(totals.warnings, 'warning'),
		totals.suggestions > 0 && plural(totals.suggestions, 'suggestion'),
		totals.fixes > 0 && `${totals.fixes} fixed`,
	];
	const fixable = files
		.flatMap(({ workflows }) => workflows.filter(({ fixes }) => !fixes).flatMap(findingsOf))
		.filter(({ fix }) => fix?.confidence === 'high').length;
	return [
		`${plural(totals.workflows, 'workflow')} checked: ${counts.filter(Boolean).join(', ')}.`,
		fixable > 0 && `--fix can repair ${fixable} of these.`,
		totals.failedFiles > 0 && `${plural(totals.failedFiles, 'file')} failed.`,
	].filter((line) => typeof line === 'string');
}

/** A name in a workflow must not start a new line or steer the terminal. */
export function printable(line: string): string {
	return line.replace(
		/\p{Cc}/gu,
		(character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
	);
}
