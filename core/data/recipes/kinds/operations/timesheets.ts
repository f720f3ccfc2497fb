import {
	category,
	date,
	down,
	flag,
	hours,
	mainDate,
	money,
	PERCENT,
	plain,
	sign,
	TIMELESS,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const timesheets: Recipe = {
	id: 'timesheets',
	roles: {
		billedHours: hours('billable hours'),
		worked:
			hours(`=hours, hours worked, worked hours, hours logged, logged hours, hours spent, time spent, duration decimal, =stunden, arbeitszeit,
			=heures, =horas, horas trabajadas, horas trabalhadas, =ore, =uren, =часы, 工数, 工时`),
		length: hours('=duration, time interval duration, =dauer, =durée, =duración, =duração'),
		billable: flag('billable, is billable, abrechenbar, facturable, faturável'),
		invoiced: flag('invoiced, is billed, billed'),
		amount: money('billable amount, =amount, billed amount'),
		rate: money('billable rate, hourly rate, hourly rate amount, =rate, stundensatz'),
		from: date('time interval start'),
		to: date('time interval end'),
		day: mainDate(`spent date, work date, start date, ${N.DATE}`),
		clock: sign('start time, end time'),
		project: category(
			'project, project name, project id, projekt, projet, proyecto, projeto, matter',
		),
		client: category(N.CUSTOMER),
		person: category(N.PERSON),
		task: category(
			'task, task name, activity, work type, tätigkeit, aufgabe, tâche, tarea, tarefa',
		),
	},
	needs: [
		'[time]',
		'[day] or [from]',
		'[billable] or [billedHours] or ([worked] and ([project] or [task] or [client] or [person])) or ([length] and [project] and ([person] or [client] or [clock]))',
	],
	unless: 'gross pay, net pay, total pay, salary, budget, progress, percent complete',
	terms: {
		time: ['Between([from], [to]) / 3600', '[worked]', '[length]', '[billedHours]'],
		earned: ['[amount]', 'If([billable], [time] * [rate])', '[time] * [rate]'],
	},
	metrics: {
		hours: plain('Sum([time])', { format: 'hours' }),
		billable_amount: up('Sum([earned])', { format: 'money' }),
		billable_share: up(
			['SumIf([time], [billable]) / [hours]', when('[worked]', 'Sum([billedHours]) / [hours]')],
			PERCENT,
		),
		uninvoiced: down(when('CountIf([invoiced]) > 0', 'SumIf([earned], not [invoiced])'), {
			...TIMELESS,
			format: 'money',
		}),
		people: plain(when('Distinct([person]) > 1', 'Distinct([person])')),
		entries: plain('Count()'),
		main_project: plain('[hours]', { top: 'project' }),
	},
	time: ['[from]', '[day]'],
	breakdowns: ['project', 'client', 'person', 'task'],
	charts: [{ metrics: ['billable_share'], by: ['person', 'project'] }],
	attention: {
		uninvoiced: { by: ['client', 'project'], having: '[uninvoiced] > 0', metrics: ['uninvoiced'] },
	},
};
