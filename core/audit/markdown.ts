import { translatorFor } from '../data/language';
import type { Audit, AuditFinding } from './types';
import { auditSummary } from './summary';

/** Names and messages are users' text, and must not become markup, links or mentions. */
function escaped(text: string): string {
	return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|~&#]/g, '\\$&');
}

function line({ severity, node, message, remedy, rule }: AuditFinding): string {
	const t = translatorFor();
	const where = node === null ? '' : `, ${escaped(node)}`;
	return `- **${t('audit.severity', { severity })}**${where}: ${escaped(message)} _${t('audit.remedy', { remedy })}_ (\`${rule}\`)`;
}

export function auditMarkdown(audit: Audit): string {
	const section = (heading: string, lines: string[]): string[] =>
		lines.length > 0 ? [`## ${heading}`, lines.join('\n')] : [];
	const blocks = [
		'# n8n audit',
		`${escaped(audit.instance)}, ${audit.auditedAt.slice(0, 16).replace('T', ' ')} UTC`,
		auditSummary(audit),
		...section(
			'Not checked',
			audit.notChecked.map(({ part, reason }) => `- **${part}**: ${escaped(reason)}`),
		),
		...audit.workflows.flatMap(({ name, url, state, findings }) =>
			section(`[${escaped(name)}](<${url}>) (${state})`, findings.map(line)),
		),
		...section('The instance', audit.instanceFindings.map(line)),
	];
	return `${blocks.join('\n\n')}\n`;
}
