import { currentDashboard } from './migrate';
import type { Dashboard, Selection, View } from './types';
import { viewOf } from './view';

/** The figures of the selected rows, of a dashboard that this or an earlier release wrote. */
export function viewDashboard(dashboard: Dashboard, selection: Partial<Selection> = {}): View {
	return viewOf(currentDashboard(dashboard), { ...selection, filters: selection?.filters ?? [] });
}
