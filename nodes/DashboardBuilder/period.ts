// The period that a report is about, and what it is compared with.
import type { IExecuteFunctions, INodeProperties, INodePropertyOptions } from 'n8n-workflow';
import type { PeriodOptions } from '../../core/data/query/time/reporting';

const choices = (names: string): INodePropertyOptions[] =>
	names.split(', ').map((name) => ({ name, value: name.toLowerCase().replaceAll(' ', '_') }));

const PRESETS =
	'Yesterday, Last 7 Days, Last 30 Days, Last Week, Last Month, Last Quarter, Last Year, Week to Date, Month to Date, Quarter to Date, Year to Date';
const MONTHS =
	'January, February, March, April, May, June, July, August, September, October, November, December';

const day = (displayName: string, name: string): INodeProperties => ({
	displayName,
	name,
	type: 'dateTime',
	default: '',
	required: true,
	description: 'This day is included',
	displayOptions: { show: { period: ['range'] } },
});

export const periodProperties: INodeProperties[] = [
	{
		displayName: 'Period',
		name: 'period',
		type: 'options',
		options: [
			{ name: 'Whole Table', value: 'all', description: 'Unless the goal names a period' },
			...choices(PRESETS),
			{ name: 'Between Two Days', value: 'range' },
		],
		default: 'all',
		description: "What the report is about, by the clock in the workflow's time zone",
	},
	day('First Day', 'firstDay'),
	day('Last Day', 'lastDay'),
	{
		displayName: 'Compare With',
		name: 'compareWith',
		type: 'options',
		options: [
			{ name: 'Previous Period', value: 'previous_period' },
			{ name: 'Previous Year', value: 'previous_year', description: 'Weeks keep their weekdays' },
			{ name: 'Nothing', value: 'none' },
		],
		default: 'previous_period',
		displayOptions: { hide: { period: ['all'] } },
	},
	{
		displayName: 'Period Options',
		name: 'periodOptions',
		type: 'collection',
		placeholder: 'Add period option',
		default: {},
		displayOptions: { hide: { period: ['all', 'range'] } },
		options: [
			{
				displayName: 'Count From',
				name: 'periodFrom',
				type: 'options',
				options: choices('Now, Newest Row'),
				default: 'now',
				description: 'Newest Row suits an uploaded file that is not fresh',
			},
			{
				displayName: 'Financial Year Starts In',
				name: 'fiscalYearStart',
				type: 'options',
				options: MONTHS.split(', ').map((name, month) => ({ name, value: month + 1 })),
				default: 1,
			},
			{
				displayName: 'Now',
				name: 'now',
				type: 'dateTime',
				default: '',
				description: 'Another time to count from, to make an earlier report again',
			},
			{
				displayName: 'Week Starts On',
				name: 'weekStart',
				type: 'options',
				options: choices('Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday'),
				default: 'monday',
			},
		],
	},
];

type Chosen = PeriodOptions & { now?: string };

/** The clock is read in the zone of the table, which is the workflow's. */
export function chosenPeriod(context: IExecuteFunctions, itemIndex: number): Chosen {
	const parameter = (name: string, usual: unknown): unknown =>
		context.getNodeParameter(name, itemIndex, usual);
	const period = parameter('period', 'all');
	if (period === 'all') return {};
	const { now, ...options } = parameter('periodOptions', {}) as Chosen;
	return {
		...options,
		...(now && { now: isoText(now) }),
		compareWith: parameter('compareWith', 'previous_period'),
		period:
			period === 'range'
				? { from: isoText(parameter('firstDay', '')), to: isoText(parameter('lastDay', '')) }
				: period,
	} as Chosen;
}

/** An expression gives a Date or one of Luxon's. */
function isoText(value: unknown): string {
	return (value as Date | null)?.toJSON?.() ?? String(value ?? '');
}
