import type { ChartDraft } from '../charts/draft';
import type { Context } from '../context';
import type { Fields } from '../fields';
import type { Domain } from '../types';
import type { KpiPlan } from '../../query/types';

/** What is special about one kind of table. Whatever it leaves out, the general rules supply. */
export interface DomainRules {
	name: Domain;
	recognises(fields: Fields): boolean;
	/** Whether rows are counted in preference to any column but takings. */
	countsRows?: boolean;
	/** What a row is called when no column says. */
	noun?: string;
	title?: string;
	/** KPIs that go ahead of the general ones, the headline first. */
	kpis?(context: Context): KpiPlan[];
	/** Charts that go ahead of the general ones, after the trend and the first breakdown. */
	charts?(context: Context): ChartDraft[];
}
