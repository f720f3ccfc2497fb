import {
	category,
	date,
	down,
	duration,
	flag,
	NO_CARD,
	PERCENT,
	plain,
	sign,
	status,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';

/** Each of the words, in each of the forms, where `#` stands for it. */
const each = (words: string, ...forms: string[]): string =>
	words
		.split(/\s+/)
		.flatMap((word) => forms.map((form) => form.replace('#', word)))
		.join(', ');

/** People complete and fail things too, but they do not say `success` or `error` of their work. */
export const RUN_STATUSES = {
	success: each('success succeeded', '=#'),
	error: each('error errored crashed failure faulted', '=#'),
	completed: each(
		`successful completed complete done ok passed pass finished erfolgreich erfolg
		abgeschlossen succes reussi termine exito exitoso completado sucesso`,
		'=#',
	),
	failed: each(
		`crash failed fail exception timeout timed_out upstream_failed startup_failure fehler
		fehlgeschlagen echec echoue erreur fallido erro falha`,
		'=#',
	),
	running: each(
		`new running waiting queued pending started in_progress processing scheduled retrying
		up_for_retry deferred lauft wartend en_cours`,
		'=#',
	),
	cancelled: each(
		`canceled cancelled aborted stopped killed terminated halted skipped filtered
		abgebrochen annule cancelado`,
		'=#',
	),
	unknown: '=unknown',
};

/** What only machines run, and what people do as well. */
const AUTOMATION = 'workflow pipeline dag scenario zap automation flow script cron cronjob';
const WORK = 'job task process function integration bot';
const NAMED = ['=#', '=# name', '=# title', '=# data', '=# data name'];
const KEYED = ['=# id', '=# key', '=# uuid', '=# data id'];
const NOT_THE_RUN = each(
	'wait waiting queue queued timeout limit next scheduled expected deleted',
	'*#',
);

const isAnyOf = (role: string, ...classes: string[]): string =>
	classes.map((name) => `[${role}] = "${name}"`).join(' or ');

export const runLogs: Recipe = {
	id: 'run_logs',
	domain: 'workflow_runs',
	fixed: true,
	roles: {
		verdict: status(each('conclusion result outcome ergebnis resultado', '*#'), RUN_STATUSES),
		status: status(each('status state statut etat estado', '*#'), RUN_STATUSES, { unnamed: true }),
		exit_code: sign(each('exit return', '=# code', '=# status')),
		succeeded: flag(each('success succeeded successful ok passed', '*#')),
		has_failed: flag(each('failed failure fail error', '*#')),
		other_date: date(NOT_THE_RUN, { each: true }),
		other_duration: duration(NOT_THE_RUN, { each: true }),
		end: date(
			each(
				'end ended ende endtime stop stopped finish finished completed completion beendet fin',
				'*#',
			),
			{ timed: true },
		),
		start: date(
			`${each('started start starttime startdate began begin launched gestartet debut inicio', '*#')}, ${each('executed execution ran run triggered timestamp datetime created', '*#')}, =date, =time`,
		),
		day: date('', { unnamed: true }),
		duration: duration(
			`${each('duration elapsed runtime took dauer laufzeit duree duracion duracao executiontime exectime', '*#')}, @duration, ${each('ms millis seconds secs minutes', '*#')}`,
		),
		workflow: category(`${each(`${AUTOMATION} ${WORK}`, ...NAMED)}, ${each(AUTOMATION, ...KEYED)}`),
		// A job's id that never repeats is that of the run.
		name: category(`${each(WORK, ...KEYED)}, =name, =title`, { repeats: true }),
		trigger: category(
			'=trigger, =trigger type, =trigger source, =mode, =execution mode, =run mode, =run type, =event, =triggered by',
			{ most: 30 },
		),
		error: category(
			`${each('error err exception failure', '*# message', '*# msg', '*# text', '*# reason', '=#', '=last #')}, =fehler, =fehlermeldung, =message, =reason, =error detail, =error description`,
		),
		automation: sign(each(AUTOMATION, ...NAMED, ...KEYED)),
		machinery: sign(
			each('run execution exit error exception trigger retry retries host hostname ms', '*#'),
		),
		people: sign(
			each(
				`customer client technician engineer assignee assigned owner operator driver crew
			worker agent priority due site address machine product`,
				'*#',
			),
		),
		cost: sign('*cost'),
	},
	// Orders, payments and repair jobs also start, end and fail, so a machine must be seen at work.
	needs: ['[outcome] and [began] and [flow] and not [isStrange]', '[isClear] or [isLikely]'],
	unless: `@revenue, ${each(
		`order invoice payment transaction ticket shipment delivery booking deal lead
		claim case call patient student employee applicant candidate approver amount price revenue`,
		'*#',
	)}`,
	tests: {
		isStrange: `Share(${isAnyOf('word', ...Object.keys(RUN_STATUSES))}, not IsBlank([word])) < 0.9`,
		isClear: '[automation] and ([byMachine] or ([seconds] and [machinery]))',
		isLikely:
			'[seconds] and not [people] and (([byMachine] and [machinery]) or ([workflow] and not [cost] and ([automation] or [byMachine] or [machinery])))',
	},
	terms: {
		// A log may say "completed" of every run in one column, and how it went in another.
		word: [when('[goodVerdict] and [badVerdict]', '[verdict]'), '[status]', '[verdict]'],
		goodVerdict: isAnyOf('verdict', 'success', 'completed'),
		badVerdict: isAnyOf('verdict', 'error', 'failed'),
		outcome: ['[word]', '[exit_code]', '[succeeded]', '[has_failed]'],
		byMachine: [isAnyOf('word', 'success', 'error'), '[exit_code]'],
		completed: [
			isAnyOf('word', 'success', 'completed'),
			'[exit_code] = 0',
			'[succeeded]',
			'not [has_failed]',
		],
		failed: [
			isAnyOf('word', 'error', 'failed'),
			'[exit_code] != 0',
			'not [succeeded]',
			'[has_failed]',
		],
		finished: '[completed] or [failed]',
		began: ['[start]', when('not [end]', '[day]'), when('not [day]', '[end]')],
		seconds: ['[duration]', 'Between([start], [end])'],
		flow: ['[workflow]', '[name]'],
	},
	metrics: {
		success_rate: up('Share([completed], [finished])', PERCENT),
		runs: plain('Count()'),
		failures: down('CountIf([failed])'),
		average_duration: down('AverageIf([seconds], [finished])'),
		p95_duration: down('Percentile(If([finished], [seconds]), 0.95)'),
		last_failure: plain('Max(If([failed], [began]))', NO_CARD),
	},
	subject: 'runs',
	time: '[began]',
	breakdowns: ['flow', 'outcome', 'trigger'],
	charts: [
		{ id: 'runs_over_time', type: 'area_stacked', metrics: ['runs'], split: 'outcome' },
		{ id: 'top_failing', type: 'bar_horizontal', metrics: ['failures'], by: 'flow' },
		{ id: 'slowest', type: 'bar_horizontal', metrics: ['average_duration'], by: 'flow' },
		{ id: 'triggers', type: 'bar_horizontal', metrics: ['runs'], by: 'trigger' },
	],
	attention: {
		failing: {
			by: 'flow',
			having: '[last_failure] >= Max(If([finished], [began]))',
			metrics: ['failures', 'runs'],
		},
	},
};
