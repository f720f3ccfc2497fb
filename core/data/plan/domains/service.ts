import type { ChartDraft } from '../charts/draft';
import type { Context } from '../context';
import { type Fields, rankBy } from '../fields';
import { headlineKpi, valueKpi } from '../kpis';
import { elapsedMeasure, measureOf } from '../measures';
import { outcomeMeasures } from '../outcomes';
import type { KpiPlan, Measure } from '../../query/types';
import type { DomainRules } from './types';
import { leadColumn } from '../../query/engine/quantity';

/** How long a row took: a duration column, or else the time between its two dates. */
function handlingTime(context: Context): Measure | undefined {
	const { usable, date } = context;
	const durations = rankBy(
		usable.filter(({ semantic }) => semantic === 'duration'),
		({ header }) =>
			header.has('ended')
				? 2
				: header.words.some((word) => /^(talk|handle|duration)$/.test(word))
					? 1
					: 0,
	);
	const end = usable.find((field) => field.semantic === 'date' && field.header.has('ended'));
	if (!durations[0]?.header.has('ended') && end && date?.semantic === 'date' && date !== end) {
		const name = context.fields.mention('calls', 'chat') ? 'Duration' : 'Time to Resolve';
		return elapsedMeasure(date, end, name);
	}
	return durations[0] && measureOf(context, durations[0]);
}

/** Outcome, time taken and satisfaction: what any desk that serves people is judged by. */
function serviceKpis(context: Context): KpiPlan[] {
	const rating = context.usable.find(
		({ semantic, header }) => semantic === 'rating' && header.has('good'),
	);
	return [outcomeMeasures(context)[0], handlingTime(context), rating && measureOf(context, rating)]
		.filter((measure) => measure !== undefined)
		.map((measure) => valueKpi(measure));
}

function serviceCharts(context: Context): ChartDraft[] {
	const time = handlingTime(context);
	const { dimensions } = context;
	const x = dimensions.find(({ header }) => header.has('party')) ?? dimensions[0];
	return time && x ? [{ type: 'bar_horizontal', x: x.name, measures: [time] }] : [];
}

const hasNoTakings = (fields: Fields): boolean =>
	!fields.of('money').some(({ header }) => header.has('revenue', 'amount', 'price'));

/** A word such as "call" shows the subject only where it names or times the rows. */
function isAbout(fields: Fields, subject: 'support' | 'calls' | 'chat'): boolean {
	const naming = fields.of('identifier', 'code', 'date', 'duration', 'category', 'status', 'name');
	return (
		hasNoTakings(fields) && naming.some(({ header }) => !header.isQuestion && header.has(subject))
	);
}

function byVolume(name: 'calls' | 'chat', noun: string, title: string): DomainRules {
	return {
		name,
		noun,
		title,
		countsRows: true,
		recognises: (fields) => isAbout(fields, name),
		kpis: (context) => [headlineKpi(context), ...serviceKpis(context)],
		charts: serviceCharts,
	};
}

export const calls = byVolume('calls', 'call', 'Call Overview');
export const chat = byVolume('chat', 'message', 'Chat Overview');

export const support: DomainRules = {
	name: 'support',
	noun: 'ticket',
	title: 'Support Overview',
	countsRows: true,
	recognises(fields) {
		const isQueue =
			fields.all.some(({ header }) => /^(priority|severity)$/.test(header.words.join())) &&
			fields.of('date').some(({ header }) => header.has('ended'));
		// A ticket with a fare is for travel.
		const isTravel = fields.of('money', 'unit_price').length > 0 && !fields.mention('status');
		return (isAbout(fields, 'support') || (isQueue && hasNoTakings(fields))) && !isTravel;
	},
	kpis(context) {
		const time = handlingTime(context);
		const lead =
			time && leadColumn(context.measure) === null ? [valueKpi(time, 'time_to_resolve')] : [];
		return [...lead, headlineKpi(context), ...serviceKpis(context)];
	},
	charts: serviceCharts,
};
