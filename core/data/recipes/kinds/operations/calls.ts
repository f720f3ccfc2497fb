import {
	category,
	count,
	down,
	duration,
	flag,
	key,
	mainDate,
	number,
	PERCENT,
	plain,
	status,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const calls: Recipe = {
	id: 'calls',
	domain: 'calls',
	roles: {
		call: key(
			'call id, call sid, call number, caller, caller id, calling number, anrufer, appelant, id llamada, id chamada',
		),
		offered: count('calls offered, incoming calls, total calls, =calls, call volume'),
		handled: count('calls answered, answered calls, calls handled'),
		answered: flag('answered, call answered, angenommen, atendida'),
		abandoned: flag('abandoned, call abandoned, missed'),
		outcome: status(
			`call status, disposition, call result, call outcome, ${N.STATUS}`,
			{
				missed:
					'missed, abandoned, no answer, unanswered, not answered, busy, failed, voicemail, dropped, verpasst, manqué, perdida',
			},
			{ rest: 'answered' },
		),
		resolved: flag('resolved, first call resolution, fcr, issue resolved'),
		wait: duration(
			'speed of answer, wait time, waiting time, queue time, wait length, answer speed, time to answer, wartezeit',
		),
		talk: duration(
			'talk duration, avg talk duration, talk time, call duration, call length, handle time, billsec, gesprächsdauer',
		),
		length: duration('=duration, =dauer, =durée, =duración, =duração'),
		rating: number(N.RATING),
		day: mainDate('call date, call timestamp, call time, start time'),
		topic: category(`topic, reason, call reason, call type, queue, ${N.CATEGORY}, ${N.DEPARTMENT}`),
		agent: category('agent, agent name, operator, representative, extension'),
		direction: category('direction, call direction, call center, channel, sentiment'),
	},
	needs: ['[call] or ([offered] and [handled]) or ([talk] and ([agent] or [wait] or [answered]))'],
	tests: {
		isSummary: '[offered] and not [call]',
	},
	terms: {
		taken: ['[answered]', 'not [abandoned]', '[outcome] != "missed"'],
		spoken: ['[talk]', '[length]'],
	},
	metrics: {
		calls: plain([when('[isSummary]', 'Sum([offered])'), 'Count()']),
		answered_share: up(
			[when('[isSummary]', 'Sum([handled]) / [calls]'), 'Share([taken])'],
			PERCENT,
		),
		resolved_share: up('Share([resolved])', PERCENT),
		// A call that nobody took has no waiting or talking time, whatever its cell says.
		wait: down([
			when('[isSummary]', 'Sum([wait] * [handled]) / Sum([handled])'),
			'AverageIf([wait], [taken])',
			'Average([wait])',
		]),
		talk: plain([
			when('[isSummary]', 'Sum([spoken] * [handled]) / Sum([handled])'),
			'AverageIf([spoken], [spoken] > 0)',
		]),
		rating: up('AverageIf([rating], [rating] > 0)'),
	},
	time: '[day]',
	breakdowns: ['topic', 'agent', 'outcome', 'direction'],
	charts: [
		{ metrics: ['calls'], by: 'day', part: 'hour' },
		{ metrics: ['answered_share'], by: 'agent' },
		{ metrics: ['rating'], by: ['agent', 'topic'] },
	],
};
