import {
	category,
	date,
	down,
	duration,
	flag,
	key,
	mainDate,
	money,
	NO_CARD,
	PERCENT,
	plain,
	status,
	TIMELESS,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const shipments: Recipe = {
	id: 'shipments',
	roles: {
		shipment: key(
			'shipment id, shipment number, tracking number, tracking id, delivery id, consignment, awb, waybill, load id, id entrega, id envío, sendungsnummer, numéro de suivi, guía, código de rastreio',
		),
		order: key('order id, order number, order no'),
		freight: money(
			'freight, freight cost, shipping cost, shipment cost, delivery cost, transport cost, postage, frachtkosten, versandkosten, frais de port, flete, frete, =cost, =custo, =costo, =kosten',
		),
		status: status(
			`delivery status, shipment status, ${N.STATUS}`,
			{
				void: N.CANCELLED,
				late: 'late, delayed, late delivery, verspätet, en retard, retrasado, atrasado',
				failed: `lost, failed, returned, undelivered, not delivered, damaged, exception`,
				delivered:
					'delivered, on time, early, advance shipping, zugestellt, livré, entregado, entregue',
			},
			{ rest: 'moving' },
		),
		isOnTime: flag('on time, on time delivery, delivered on time'),
		isDelayed: flag('late, delayed, is late, is delayed'),
		delay: duration(
			'delay days, days late, days delayed, delay, dias atraso, días de retraso, verspätung',
		),
		transit: duration(
			'transit days, transit time, delivery days, delivery time, days for shipping real, shipping time, tempo de entrega, tiempo de entrega, lieferzeit',
		),
		promised: date(
			'required date, promised date, expected delivery date, estimated delivery date, scheduled delivery date, planned delivery date, expected delivery, =eta, due date, liefertermin',
		),
		delivered: date(
			'actual delivery date, delivered date, delivery date, delivered at, delivered customer date, delivered to client date, lieferdatum, fecha de entrega, data de entrega',
		),
		shipped: date(
			'shipped date, ship date, shipment date, shipping date, dispatch date, pickup date, versanddatum, fecha de envío, data de envio',
		),
		ordered: mainDate('order date, order purchase timestamp, booking date'),
		carrier: category(
			'carrier, carrier name, courier, shipper, ship via, transporter, logistics provider, spediteur, transporteur, transportista, transportadora',
		),
		mode: category(
			'shipment mode, shipping mode, ship mode, mode of shipment, service level, vehicle type',
		),
		destination: category(
			'destination, destination country, ship country, destination city, route, ship region, region, country, região, región, destino',
		),
		origin: category('origin, warehouse, origin warehouse'),
	},
	needs: ['[shipment] or ([promised] and [arrived]) or ([carrier] and ([freight] or [transit]))'],
	unless: 'sales, revenue, unit price, order total, settlement id',
	terms: {
		arrived: ['[delivered]', '[shipped]'],
		began: [when('[delivered]', '[shipped]'), '[ordered]'],
		counts: '[status?] != "void"',
		isLate: [
			'[arrived] > [promised]',
			'not [isOnTime]',
			'[isDelayed]',
			'[delay] > 0',
			'[status] = "late"',
		],
		isJudged: [
			when('[promised]', 'not IsBlank([arrived]) and not IsBlank([promised])'),
			when('[isOnTime] or [isDelayed]', '[counts]'),
			'not IsBlank([delay])',
			'[status] = "late" or [status] = "delivered"',
		],
	},
	metrics: {
		shipments: plain(['DistinctIf([shipment], [counts])', 'CountIf([counts])']),
		on_time_share: up('1 - CountIf([isLate]) / CountIf([isJudged])', PERCENT),
		transit_time: down([
			'Average([transit])',
			when('[delivered]', 'Average(Between([began], [delivered]))'),
		]),
		time_to_ship: down(when('not [delivered]', 'Average(Between([ordered], [shipped]))')),
		delay: down('AverageIf([delay], [delay] >= 0)'),
		freight: plain('SumIf([freight], [counts])'),
		freight_each: down('[freight] / [shipments]'),
		failed_share: down('Share([status] = "failed")', PERCENT),
		under_way: plain(
			when('CountIf([status] = "delivered") > 0', 'CountIf([status] = "moving")'),
			TIMELESS,
		),
		late: down('CountIf([isLate])', NO_CARD),
	},
	time: ['[ordered]', '[shipped]', '[delivered]'],
	breakdowns: ['destination', 'carrier', 'mode', 'status', 'origin'],
	charts: [
		{ metrics: ['on_time_share'], by: ['carrier', 'mode'] },
		{ metrics: ['freight'], by: ['carrier', 'destination'] },
	],
	attention: {
		late: {
			by: ['carrier', 'destination'],
			having: '[late] > 0',
			metrics: ['late', 'on_time_share'],
		},
	},
};
