import { readFile } from 'node:fs/promises';
import { builtPath } from '../../../common/assets';
import type { Dashboard } from '../../dashboard/types';
import { chartTheme } from '../charts/theme';
import { dashboardConstants } from '../constants';
import { scriptJson } from '../escape';
import { textFile } from '../files';
import type { RenderedFile } from '../types';

/** The comment in component.jsx that declares the constants, and whose place they take. */
const DATA_SLOT = /^\/\* global [^*]*\*\/$/m;

export async function renderJsx(dashboard: Dashboard): Promise<RenderedFile[]> {
	const component = await readFile(builtPath('assets', 'component.jsx'), 'utf8');
	const declare = (name: string, value: unknown): string =>
		`const ${name} = ${scriptJson(value, '\t')};`;
	const data = [
		...Object.entries(dashboardConstants(dashboard)).map(([name, value]) => declare(name, value)),
		declare('THEME', chartTheme('light', dashboard.meta.brand.accent)),
	].join('\n\n');
	// A function, so that "$&" in the data is not read as a pattern.
	const source = component.replace(DATA_SLOT, () => data);
	return [textFile('dashboard.jsx', 'text/javascript', source)];
}
