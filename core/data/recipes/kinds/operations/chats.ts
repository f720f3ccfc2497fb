import {
	category,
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

export const chats: Recipe = {
	id: 'chats',
	domain: 'chat',
	roles: {
		conversation: key('conversation id, chat id, thread id, dialog id'),
		session: key('session id'),
		message: key('message id, =message, user message, utterance'),
		resolved: flag('resolved, solved, is resolved'),
		escalated: flag('escalated, handed off, handover, transferred to agent'),
		status: status(N.STATUS, { done: N.DONE, missed: 'missed, abandoned' }, { rest: 'open' }),
		replyTime: duration('first response time, response time, wait time, time to first reply'),
		length: duration('chat duration, conversation duration, handle time, =duration'),
		rating: number(N.RATING),
		day: mainDate(`timestamp, started at, ${N.CREATED}`),
		topic: category(`intent, topic, ${N.CATEGORY}, tag`),
		channel: category(N.CHANNEL),
		agent: category('agent, agent name, assignee, operator, sender, =role'),
	},
	needs: ['[conversation] or ([message] and ([session] or [agent]) and [day])'],
	terms: { chat: ['[conversation]', '[session]'], isDone: ['[resolved]', '[status] = "done"'] },
	metrics: {
		conversations: plain('Distinct([chat])'),
		messages: plain(when('not [chat] or Distinct([chat]) < Count()', 'Count()')),
		resolved_share: up('DistinctIf([chat], [isDone]) / [conversations]', PERCENT),
		escalated_share: down('DistinctIf([chat], [escalated]) / [conversations]', PERCENT),
		reply_time: down('Median([replyTime])'),
		length: plain('AverageIf([length], [length] > 0)'),
		rating: up('AverageIf([rating], [rating] > 0)'),
		per_conversation: plain('[messages] / [conversations]', { format: 'number' }),
	},
	time: '[day]',
	breakdowns: ['topic', 'channel', 'agent'],
	charts: [
		{ metrics: ['conversations'], by: 'day', part: 'hour' },
		{ metrics: ['resolved_share'], by: ['topic', 'channel'] },
	],
};
