import {
	category,
	date,
	down,
	duration,
	flag,
	key,
	mainDate,
	money,
	PERCENT,
	plain,
	sign,
	status,
	up,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const appointments: Recipe = {
	id: 'appointments',
	roles: {
		appointment: key(
			'appointment id, appointment number, appt id, event uuid, termin id, id cita, id consulta',
		),
		held: date(
			'appointment date, appointment day, appt date, appointment time, termindatum, date du rendez vous, fecha de cita, data da consulta, data do agendamento',
		),
		invitee: key('invitee email, invitee name'),
		carer: sign('doctor id, doctora id, médico id, physician id, therapist id'),
		day: mainDate('start date time, start time, visit date'),
		status: status(
			`appointment status, ${N.STATUS}`,
			{
				cancelled: N.CANCELLED,
				missed:
					'no show, noshow, missed, did not attend, dna, nicht erschienen, absent, no asistió, no asistencia, ausente, faltou',
				held: `${N.DONE}, attended, showed, seen, realizada, realizado, atendido`,
			},
			{ rest: 'planned' },
		),
		isMissed: flag('no show, marked as no show, missed'),
		isCancelled: flag('canceled, cancelled, is cancelled'),
		amount: money(
			`appointment price, total amount, billing amount, fee, =price, =cost, ${N.AMOUNT}, @revenue`,
		),
		wait: duration('waiting time, wait time'),
		client: key(`patient id, patient, ${N.CUSTOMER_ID}, ${N.CUSTOMER}, paciente, paciente id`),
		provider: category(
			'doctor name, doctor, provider, physician, practitioner, therapist, stylist, staff, calendar, user name, arzt, médecin, médico, profissional',
		),
		service: category(
			`appointment type, event type name, service, reason for visit, treatment, specialty, specialization, ${N.DEPARTMENT}, =type`,
		),
		place: category(`clinic, ${N.PLACE}`),
	},
	needs: ['[appointment] or [held] or [invitee] or ([carer] and [client] and [status] and [day])'],
	terms: {
		cancelled: ['[isCancelled]', '[status] = "cancelled"'],
		missed: ['[isMissed]', '[status] = "missed"'],
	},
	metrics: {
		appointments: up('Count()'),
		cancelled_share: down('Share([cancelled])', PERCENT),
		missed_share: down('Share([missed])', PERCENT),
		held: up('CountIf([status] = "held")'),
		revenue: up('SumIf([amount], not [cancelled?] and not [missed?])'),
		clients: plain(['Distinct([client])', 'Distinct([invitee])']),
		wait: down('Average([wait])'),
	},
	time: ['[held]', '[day]'],
	breakdowns: ['status', 'service', 'provider', 'place'],
	charts: [
		{ metrics: ['missed_share'], by: ['service', 'provider', 'place'] },
		{ metrics: ['cancelled_share'], by: ['service', 'provider', 'place'] },
	],
};
