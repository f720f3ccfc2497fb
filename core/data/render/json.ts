import type { Dashboard } from '../dashboard/types';
import { dashboardConstants } from './constants';
import { jsonFile } from './files';
import type { RenderedFile, RenderOptions } from './types';

export function renderJson(dashboard: Dashboard, options: RenderOptions): RenderedFile[] {
	const files = [jsonFile('dashboard.json', dashboard)];
	if (options.constants) files.push(jsonFile('constants.json', dashboardConstants(dashboard)));
	return files;
}
