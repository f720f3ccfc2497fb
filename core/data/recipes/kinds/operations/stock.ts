import {
	category,
	count,
	date,
	down,
	key,
	money,
	NO_CARD,
	plain,
	status,
	TIMELESS,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const stock: Recipe = {
	id: 'stock',
	roles: {
		minimum:
			count(`reorder level, reorder point, minimum stock, min stock, min qty, minimum quantity, safety stock, par level, low stock amount,
			mindestbestand, meldebestand, stock minimum, stock mínimo, estoque mínimo, qtd mínima, scorta minima, stok minimum, 安全库存`),
		onHand:
			count(`on hand, quantity on hand, qty on hand, stock quantity, quantity in stock, units in stock, in stock, current stock, closing stock,
			stock level, stock on hand, inventory level, inventory quantity, variant inventory qty, =stock, =inventory, available, lagerbestand, bestand,
			stock actuel, existencias, stock actual, estoque atual, qtd atual, estoque, giacenza, voorraad, остаток, stok, 在庫数, 库存`),
		quantity: count(N.QUANTITY),
		worth: money(
			'stock value, inventory value, total value, lagerwert, valeur du stock, valor inventario, valor em estoque',
		),
		cost: money(`${N.UNIT_COST}, =cost`),
		price: money(`variant price, regular price, ${N.UNIT_PRICE}`),
		status: status(
			`stock status, ${N.STATUS}, reorder`,
			{
				reorder:
					'reorder, re order, low, low stock, out of stock, backordered, nachbestellen, à commander, reponer, bajo, agotado, repor, baixo',
				gone: 'discontinued, archived',
			},
			{ rest: 'fine' },
		),
		sku: key(`variant sku, ${N.SKU}`),
		product: category(`${N.PRODUCT}, =title, =name, description`),
		counted: date(`snapshot date, stock date, ${N.DATE}`),
		category: category(`${N.CATEGORY}, =type, brand`),
		place: category(
			'warehouse, location, warehouse location, store, lager, entrepôt, almacén, armazém, depósito',
		),
		supplier: category(N.SUPPLIER),
	},
	needs: [
		'[onHand] or ([quantity] and not [counted] and ([minimum] or [worth] or ([sku] and Distinct([name]) > 0.5 * Count())))',
		'[sku] or [product]',
		'not [counted] or Distinct([item]) > 0.5 * Count()',
	],
	unless:
		'sales, units sold, quantity sold, revenue, revenue generated, order id, invoice no, customer id',
	terms: {
		held: ['[onHand]', '[quantity]'],
		item: ['[sku]', '[product]'],
		name: ['[product]', '[sku]'],
		isLow: ['[held] <= [minimum] and [status?] != "gone"', '[status] = "reorder"'],
	},
	metrics: {
		stock_value: plain(
			['Sum([worth])', 'SumIf([held] * [cost], [held] > 0)', 'SumIf([held] * [price], [held] > 0)'],
			{ ...TIMELESS, format: 'money' },
		),
		units: plain('Sum([held])', TIMELESS),
		to_reorder: down('CountIf([isLow])', TIMELESS),
		out_of_stock: down(when('CountIf([held] <= 0) > 0', 'CountIf([held] <= 0)'), TIMELESS),
		items: plain([when('Count([sku]) = Count()', 'Distinct([sku])'), 'Count()'], TIMELESS),
		products: plain(
			when('Distinct([product]) < 0.4 * Distinct([sku])', 'Distinct([product])'),
			TIMELESS,
		),
		shortfall: down('Sum([minimum] - [held])', NO_CARD),
		minimum: plain('Sum([minimum])', NO_CARD),
	},
	breakdowns: ['category', 'product', 'place', 'supplier'],
	charts: [{ metrics: ['to_reorder'], by: ['category', 'supplier'] }],
	attention: {
		reorder: {
			by: 'name',
			key: 'sku',
			where: '[isLow]',
			metrics: ['shortfall', 'units', 'minimum'],
			show: ['supplier'],
		},
		sold_out: {
			by: 'name',
			where: when('not [minimum]', '[held] <= 0'),
			metrics: ['out_of_stock'],
		},
	},
};
