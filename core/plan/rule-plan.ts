import { chooseCharts } from './charts';
import type { Context } from './context';
import type { DomainRules } from './domains/types';
import { chooseKpis } from './kpis';
import { currenciesOf, titleCase } from './measures';
import { rolesOf } from './roles';
import { type Domain, type Plan, PLAN_VERSION } from './types';

export function rulePlan(context: Context, domain: DomainRules): Plan {
	const hasRows = context.fields.rowCount > 0;
	return {
		version: PLAN_VERSION,
		domain: domainName(context, domain),
		title: titleOf(context, domain),
		row_noun: context.noun,
		roles: rolesOf(context),
		measure: context.measure,
		kpis: chooseKpis(context, domain.kpis?.(context)),
		charts: chooseCharts(context, hasRows ? domain.charts?.(context) : []),
		plan_source: 'fallback',
		model_used: null,
		warning: currencyWarning(context),
	};
}

function domainName({ measure, fields }: Context, domain: DomainRules): Domain {
	const isTakings = fields.find(measure.column)?.semantic === 'money' && measure.good === 'up';
	return domain.name === 'generic' && isTakings ? 'revenue' : domain.name;
}

function titleOf({ measure, noun, fields }: Context, domain: DomainRules): string {
	const field = fields.find(measure.column);
	if (domain.title) return domain.title;
	const isTakings = field?.header.has('revenue', 'profit');
	if (
		noun.one !== 'record' &&
		!isTakings &&
		!/^(hour|day|week|month|quarter|year)$/.test(noun.one)
	) {
		return `${titleCase(noun.one.replace(/ line$/, ''))} Overview`;
	}
	if (!field) return 'Overview';
	return field.label.split(' ').length > 2 ? field.label : `${field.label} Overview`;
}

function currencyWarning({ measure, fields }: Context): string | null {
	const field = fields.find(measure.column);
	const currency = measure.where?.find(({ column }) => column === field?.currency_column)?.value;
	if (!field || !Array.isArray(currency)) return null;
	const others = currenciesOf(field).filter((each) => each !== currency[0]);
	const listed = others.length > 4 ? `${others.length} other currencies` : others.join(', ');
	return `${field.label} is in several currencies. Its charts and findings cover the rows in ${currency[0]}, and leave out those in ${listed}.`;
}

export function withWarning(plan: Plan, warning: string | undefined): Plan {
	if (!warning) return plan;
	return { ...plan, warning: plan.warning ? `${plan.warning} ${warning}` : warning };
}
