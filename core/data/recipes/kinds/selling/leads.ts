import {
	category,
	down,
	flag,
	key,
	mainDate,
	money,
	NO_CARD,
	number,
	PERCENT,
	plain,
	status,
	TIMELESS,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const leads: Recipe = {
	id: 'leads',
	roles: {
		lead: key('lead id, lead number, lead name, prospect id, mql id'),
		source: category('lead source, lead origin, original source, origen del lead, origem do lead'),
		stage: status(
			`lead status, lifecycle stage, lead stage, hs lead status`,
			{
				won: 'converted, customer, won, closed won, konvertiert, converti, convertido, cliente',
				qualified:
					'qualified, sales qualified, marketing qualified, sql, mql, opportunity, qualifiziert, qualifié, calificado, qualificado',
				lost: 'lost, unqualified, disqualified, not converted, not qualified, junk, dead, perdido',
				new: 'new, not contacted, uncontacted, neu, nouveau, nuevo, novo',
			},
			{ rest: 'working' },
		),
		converted: flag('converted, is converted, conversion'),
		status: category(`${N.STATUS}, stage`),
		score: number('lead score, hubspot score'),
		value: money('lead value, estimated value, potential value, expected revenue'),
		created: mainDate(`${N.CREATED}, first contact date`),
		channel: category(`${N.CHANNEL}, utm source, campaign`),
		owner: category(`lead owner, contact owner, ${N.OWNER}`),
		industry: category('industry, sector, branche'),
		place: category(N.PLACE),
	},
	needs: ['[lead] or [stage] or [score] or ([source] and [converted])'],
	terms: { won: ['[converted]', '[stage] = "won"'], origin: ['[source]', '[channel]'] },
	metrics: {
		leads: up([when('Distinct([lead]) < Count([lead])', 'Distinct([lead])'), 'Count()']),
		converted_share: up('Share([won])', PERCENT),
		converted: up('CountIf([won])'),
		qualified_share: up('Share([stage] = "qualified" or [stage?] = "won")', PERCENT),
		untouched: down('CountIf([stage] = "new")', TIMELESS),
		value: plain('SumIf([value], [stage?] != "lost")'),
		score: up('Average([score])'),
		best_source: up('[leads]', { top: 'origin' }),
		waiting: down('Max(Between([created], Today()))', NO_CARD),
	},
	time: '[created]',
	breakdowns: ['origin', 'stage', 'status', 'owner', 'industry', 'place'],
	charts: [{ metrics: ['converted_share'], by: ['origin', 'owner'] }],
	attention: {
		untouched: {
			by: ['owner', 'origin'],
			where: '[stage] = "new"',
			metrics: ['untouched', 'waiting'],
		},
	},
};
