/** Cell values that say what kind of row it is. They are written as `keyOf` gives them. */

/** Everything in its column put together. */
export const EVERYTHING =
	/^(?:world|worldwide|global|all|all_(?!other|star|in_|purpose)\w+|total|overall|national|both|both_sexes|welt|alle|insgesamt|monde|tous|toutes|ensemble|mundo|todos|todas|tutti|全国|全部)$/;

/** Groups of countries, as the World Bank, Eurostat and Our World in Data list them among countries. */
export const COUNTRY_GROUPS = new RegExp(
	[
		'^(?:africa|asia|europe|oceania|americas|eurozone|eu_?\\d\\d|g7|g20)(?:_|$)',
		'^(?:north|south|latin|central)_(?:america|asia|europe)',
		'^(?:east_asia|middle_east|sub_saharan|arab_world|euro_area|european_union|oecd|non_oecd|ida|ibrd)(?:_|$)',
		'(?:_income|_countries|small_states|demographic_dividend|affected_situations)(?:_|$)',
	].join('|'),
);

export const UNIT_NAMES = `kg g t ton tons tonne tonnes lb lbs oz l ltr litre litres liter liters ml gal m cm km ft
	m2 m3 kwh mwh h hr hrs hour hours day days pc pcs piece pieces ea each unit units box boxes case cases
	pack bag pallet dozen set roll stk stück ud un pz шт кг`;

/** Values which say that an amount came in, and that it went out. */
export const DIRECTIONS = [
	`credit cr income revenue deposit inflow haben h einnahme einnahmen eingang recette crédito ingreso receita entrata bij
		доход 収入 收入`,
	`debit dr expense expenses withdrawal outflow soll s ausgabe ausgaben ausgang dépense débito gasto egreso
		despesa uscita af расход 支出`,
];
