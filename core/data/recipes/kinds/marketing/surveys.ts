import {
	category,
	down,
	flag,
	key,
	mainDate,
	NO_CARD,
	number,
	PERCENT,
	plain,
	sign,
	status,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const surveys: Recipe = {
	id: 'surveys',
	roles: {
		nps: number(`nps, nps score, net promoter score, likelihood to recommend, ?recommend, ?weiterempfehlen, ?empfehlen,
			?recommander, ?recommanderiez, ?recomendar, ?recomendaría, ?recomendaria`),
		csat: number(
			`csat, csat score, overall satisfaction, ?satisfied, ?zufrieden, ?satisfait, ?satisfecho, ?satisfeito`,
		),
		score: number(
			'=score, =rating, overall rating, overall score, =nota, =note, puntuación, bewertung',
		),
		respondent: key('respondent id, response id, respondent, survey id, submission id'),
		answered: mainDate(
			'survey date, response date, submitted at, timestamp, completion time, recorded date, zeitstempel, horodateur, marca temporal, carimbo de data hora',
		),
		group: category(
			`segment, ${N.DEPARTMENT}, market, =region, =country, =product, =channel, =plan`,
		),
		agreement: status(
			'',
			{
				agree: `strongly agree, =agree, somewhat agree, stimme zu, stimme voll zu, d accord, tout à fait d accord, de acuerdo,
				totalmente de acuerdo, concordo, concordo totalmente`,
				pleased:
					'very satisfied, =satisfied, somewhat satisfied, sehr zufrieden, =zufrieden, très satisfait, =satisfait, muy satisfecho, =satisfecho, muito satisfeito, =satisfeito',
				not: `disagree, neutral, neither, undecided, dissatisfied, unsatisfied, stimme nicht zu, stimme eher nicht zu, teils teils,
				unzufrieden, pas d accord, pas du tout d accord, neutre, insatisfait, en desacuerdo, ni de acuerdo, insatisfecho, discordo, neutro, insatisfeito`,
			},
			{ unnamed: true, each: true },
		),
		questions: sign('?', { least: 3 }),
		yesNo: flag('?', { each: true }),
		mark: number('?', { each: true }),
		choice: category('?', { each: true }),
	},
	needs: ['[isNps] or [respondent] or [questions] or ([agreement] and [answered])'],
	tests: {
		isNps:
			'[nps] and Min([nps]) >= 0 and Share([nps] > 10) < 0.01 and Max([nps]) > 7 and Distinct([nps]) <= 13',
	},
	metrics: {
		nps: up(when('[isNps]', '100 * ([promoters] - [detractors])'), { format: 'number' }),
		score: up(when('Max([score]) <= 10', 'Average([score])')),
		responses: plain('Count()'),
		promoters: up(
			when('[isNps]', 'CountIf([nps] >= 9 and [nps] <= 10) / CountIf([nps] <= 10)'),
			PERCENT,
		),
		detractors: down(when('[isNps]', 'CountIf([nps] <= 6) / CountIf([nps] <= 10)'), PERCENT),
		satisfaction: up(when('Max([csat]) <= 10', 'Average([csat])')),
		// Worked out as a Net Promoter Score is, though the file does not say what was asked.
		net_score: up(
			when(
				'not [isNps] and Max([score]) = 10',
				'100 * (CountIf([score] >= 9) - CountIf([score] <= 6)) / Count([score])',
			),
			{ format: 'number' },
		),
		agreeing: plain('CountIf([agreement] = "agree") / Count([agreement])', PERCENT),
		pleased: up('CountIf([agreement] = "pleased") / Count([agreement])', PERCENT),
		yes: plain('CountIf([yesNo]) / Count([yesNo])', PERCENT),
		mark: plain(when('Max([mark]) <= 10', 'Average([mark])')),
		answers: plain('Count()', NO_CARD),
	},
	time: '[answered]',
	breakdowns: ['group'],
	charts: [
		{ metrics: ['answers'], by: 'nps' },
		{ metrics: ['answers'], by: ['csat', 'score'] },
		{ metrics: ['satisfaction'], by: 'group' },
		{ metrics: ['answers'], by: 'agreement' },
		{ metrics: ['answers'], by: 'choice' },
		{ metrics: ['answers'], by: 'mark' },
	],
};
