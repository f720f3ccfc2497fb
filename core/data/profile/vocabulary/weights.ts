/** What is earned on money spent: a blank is a return of nothing. */
export const RETURNS = 'roas return_on_ad_spend';

/** Well-known ratios, each with what it is a ratio to, the likeliest first. */
export const WEIGHTS: [ratios: string, weights: string][] = [
	[`${RETURNS} roi`, 'spend spent ad_spend cost kosten coût coste costo custo investment'],
	[
		'ctr click_through_rate cpm position posición posição posizione',
		'impression impr impressionen impresiones impressões impressioni',
	],
	['cpc', 'click klick clic clique'],
	['cpa', 'conversion'],
	['cpl', 'lead'],
	['aov order_value', 'order transaction'],
	['bounce_rate engagement_rate session_duration', 'session visit'],
	['conversion_rate conv_rate cvr', 'session visit click visitor'],
	['open_rate click_rate unsubscribe_rate', 'delivered deliveries recipient emails_sent sent'],
	['time_on_page exit_rate', 'pageview page_view view'],
	['view_duration', 'view'],
	['margin', 'revenue net_sales sales'],
	['frequency', 'reach'],
];
