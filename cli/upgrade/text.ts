import { plural } from '../../core/workflows/validate/wording';
import { printable } from '../validate/text';
import type { UpgradedFile } from './upgrade-file';

export function toText(files: UpgradedFile[], isWritten: boolean): string {
	const lines = files.flatMap((file) => fileLines(file, isWritten)).map(printable);
	const workflows = files.flatMap((file) => file.workflows);
	const changes = workflows.flatMap((each) => each.changes).length;
	const left = workflows.flatMap((each) => each.left);
	const breaking = left.filter(({ breaks }) => breaks).length;
	const counts = [
		`${plural(changes, 'node')} ${isWritten ? 'replaced' : 'can be replaced'}`,
		`${breaking} to change by hand`,
		`${left.length - breaking} to check`,
	];
	return [
		...lines,
		...(lines.length > 0 ? [''] : []),
		`${plural(workflows.length, 'workflow')} checked: ${counts.join(', ')}.`,
		...(changes > 0 && !isWritten ? ['Nothing was changed. --write replaces them.'] : []),
	].join('\n');
}

function fileLines({ file, workflows, failure }: UpgradedFile, isWritten: boolean): string[] {
	if (failure) return [`${file}: error: ${failure}`];
	return workflows.flatMap(({ workflowName, changes, left }, index) => {
		const workflow = workflows.length > 1 ? (workflowName ?? `workflow ${index + 1}`) : null;
		const line = (kind: string, node: string | null, text: string): string =>
			[file, kind, workflow, node, text].filter((part) => part !== null).join(': ');
		return [
			...changes.flatMap(({ node, description, notes }) => [
				line(isWritten ? 'upgraded' : 'automatic', node, description),
				...notes.map((note) => `    ${note}`),
			]),
			...left.flatMap(({ node, breaks, reason, advice }) => [
				line(breaks ? 'by hand' : 'check', node, reason),
				`    ${advice}`,
			]),
		];
	});
}
