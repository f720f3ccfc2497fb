import { execFileSync } from 'node:child_process';
import { renderDashboard } from '../../core/data/render';

/** The files of one format, by name. */
export async function rendered(dashboard, format, options = {}) {
	const files = await renderDashboard(dashboard, format, options);
	return Object.fromEntries(
		files.map((file) => [file.fileName, { ...file, text: file.data.toString() }]),
	);
}

/** Runs one of poppler's programs on a PDF. */
export const poppler = (program, pdf, ...flags) =>
	execFileSync(program, [...flags, '-', ...(program === 'pdftotext' ? ['-'] : [])], {
		input: pdf,
		encoding: 'utf8',
	});
