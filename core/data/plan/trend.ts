import type { Context } from './context';
import type { Measure } from '../query/types';
import { leadColumn } from '../query/engine/quantity';

const FLEETS = /^(asset|vehicle)$/;
const ROSTERS = /^(employee|customer|user|member|account|student|subscription)$/;

/** What can be followed over time, if anything. */
export function trendMeasure({ date, measure, noun, fields }: Context): Measure | undefined {
	// A column called "2016" has its period already, whatever other dates its rows have.
	if (!date || fields.find(leadColumn(measure))?.header.year) return undefined;
	// A list of staff, counted by the date of hire, shows who joined and not how many there are.
	const isIntake =
		leadColumn(measure) === null &&
		(FLEETS.test(noun.one) || (ROSTERS.test(noun.one) && date.header.has('began')));
	return isIntake
		? { ...measure, label: fields.t('measures.new', { name: measure.label }) }
		: measure;
}
