import { readFile } from 'node:fs/promises';
import { builtPath } from '../../../common/assets';
import { translatorFor, type Translator } from '../../language';
import type { Dashboard } from '../../dashboard/types';
import { chartTheme } from '../charts/theme';
import { dashboardConstants } from '../constants';
import { scriptJson } from '../escape';
import { textFile } from '../files';
import type { RenderedFile } from '../types';

/** The comment in component.jsx that declares the constants, and whose place they take. */
const DATA_SLOT = /^\/\* global [^*]*\*\/$/m;

/** The component's own words, with `{name}` left where it puts a value. */
function wordsOf(t: Translator): Record<string, string> {
	const open = <Name extends string>(...names: Name[]): Record<Name, string> =>
		Object.fromEntries(names.map((name) => [name, `{${name}}`])) as Record<Name, string>;
	return {
		overTime: t('component.overTime', open('measure')),
		by: t('component.by', open('measure', 'dimension')),
		shareBy: t('component.shareBy', open('dimension')),
		range: t('component.range', open('low', 'lowPeriod', 'high', 'highPeriod')),
		high: t('component.high', open('value')),
		low: t('component.low', open('value')),
		dashed: t('component.dashed'),
		grade: t('component.grade', open('subtitle', 'grade', 'score')),
		incomplete: t('drawing.incompleteLabel', open('label')),
		labelled: t('common.labelled', open('label', 'value')),
		findings: t('report.findings'),
		recommendations: t('report.recommendations'),
		howRead: t('report.howRead'),
	};
}

export async function renderJsx(dashboard: Dashboard): Promise<RenderedFile[]> {
	const component = await readFile(builtPath('assets', 'component.jsx'), 'utf8');
	const declare = (name: string, value: unknown): string =>
		`const ${name} = ${scriptJson(value, '\t')};`;
	const data = [
		...Object.entries(dashboardConstants(dashboard)).map(([name, value]) => declare(name, value)),
		declare('WORDS', wordsOf(translatorFor(dashboard.meta))),
		declare('THEME', chartTheme('light', dashboard.meta.brand.accent)),
	].join('\n\n');
	// A function, so that "$&" in the data is not read as a pattern.
	const source = component.replace(DATA_SLOT, () => data);
	return [textFile('dashboard.jsx', 'text/javascript', source)];
}
