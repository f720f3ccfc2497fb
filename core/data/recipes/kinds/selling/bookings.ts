import {
	category,
	count,
	date,
	down,
	flag,
	key,
	mainDate,
	money,
	number,
	PERCENT,
	plain,
	status,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const bookings: Recipe = {
	id: 'bookings',
	domain: 'revenue',
	roles: {
		booking: key(
			'booking id, booking number, booking reference, reservation id, reservation number, book number, confirmation code, buchungsnummer, reservierung, réservation, reserva',
		),
		stay: date('check in, check in date, arrival date, anreise, date d arrivée, fecha de entrada'),
		status: status(
			`booking status, reservation status, ${N.STATUS}`,
			{
				cancelled: N.CANCELLED,
				missed: 'no show, noshow, nicht erschienen, no presentado',
			},
			{ rest: 'kept' },
		),
		entry: status('=type', { booked: 'reservation', paidOut: '=payout' }, { rest: 'adjusted' }),
		isCancelled: flag('is canceled, is cancelled, cancelled, canceled'),
		nights: count(
			'nights, number of nights, room nights, length of stay, duration nights, nächte, nuits, noches, noites',
		),
		weekNights: count('stays in week nights, week nights'),
		weekendNights: count('stays in weekend nights, weekend nights'),
		nightly: money('adr, avg price per room, price per night, room rate, nightly rate, daily rate'),
		amount: money(
			`revenue realized, booking value, booking amount, total price, earnings, payout, @revenue, ${N.AMOUNT}, =price, =fare`,
		),
		owed: money('balance due, =balance, =saldo, amount due'),
		guests: count(
			'guests, number of guests, party size, people, persons, pax, gäste, personen, huéspedes',
		),
		day: mainDate('booking date, reservation date, start date, booked'),
		room: category(
			'room type, room type reserved, reserved room type, room category, listing, property, hotel, service, vehicle type, zimmer, habitación',
		),
		channel: category(
			`booking channel, booking platform, market segment, distribution channel, ${N.CHANNEL}`,
		),
		place: category(N.PLACE),
		rating: number(N.RATING),
	},
	needs: ['[booking] or ([stayed] and ([stay] or [isCancelled] or [nightly] or [isEarnings]))'],
	unless: 'patient, patient id, diagnosis, iban',
	// Airbnb lists payouts and adjustments among the reservations.
	tests: { isEarnings: 'CountIf([entry] = "booked") > 0 and CountIf([entry] = "paidOut") > 0' },
	terms: {
		cancelled: ['[isCancelled]', '[status] = "cancelled"'],
		counts: [when('[isEarnings]', '[entry] = "booked"'), 'not [cancelled?]'],
		stayed: ['[nights]', '[weekNights] + [weekendNights?]'],
		value: ['[amount]', '[nightly] * [stayed]'],
	},
	metrics: {
		revenue: up('SumIf([value], [counts])', { format: 'money' }),
		bookings: up([
			when('Distinct([booking]) < 0.98 * Count([booking])', 'DistinctIf([booking], [counts])'),
			'CountIf([counts])',
		]),
		cancelled_share: down('Share([cancelled])', PERCENT),
		booking_value: up('[revenue] / [bookings]'),
		nights: up('SumIf([stayed], [counts])'),
		nightly_rate: up('[revenue] / [nights]'),
		missed_share: down('Share([status] = "missed")', PERCENT),
		to_collect: plain('SumIf([owed], [counts])', { timeless: true }),
		guests: plain('SumIf([guests], [counts])'),
		rating: up('Average([rating])'),
	},
	time: ['[stay]', '[day]'],
	breakdowns: ['room', 'channel', 'place'],
	charts: [{ metrics: ['cancelled_share'], by: ['channel', 'room'] }],
};
