import type { Scope } from '../scope';
import { capitalized, counted } from '../../language/words';
import { periodLabel, periodName } from './periods';
import type { Timeline } from './timeline';

/** Says that the last period is not over, if so. */
export function unfinishedNote({ locale }: Scope, timeline: Timeline): string | null {
	const { periods, step, calendar } = timeline;
	const last = periods[periods.length - 1];
	if (last.uncovered !== 'end') return null;
	const name = capitalized(periodName(last.start, step, locale));
	if (step === 'day' || step === 'hour') return `${name} is unfinished.`;
	const unit = calendar.cadence === 'week' ? 'day' : calendar.cadence;
	const end = `${unit === 'day' ? 'on' : 'with'} ${periodLabel(calendar.lastDay, unit, locale)}`;
	return `${name} is unfinished: the data ends ${end}.`;
}

/** What a reader must know to read a time axis rightly. */
export function timelineNotes(scope: Scope, timeline: Timeline): string[] {
	const { locale, plan } = scope;
	const { periods, step, calendar } = timeline;
	const rows = (count: number): string => counted(count, plan.row_noun, locale);
	const first = periodName(periods[0].start, step, locale);
	return [
		periods[0].uncovered === 'start' && `The data covers only part of ${first}.`,
		unfinishedNote(scope, timeline),
		timeline.isCut && `Only the last ${counted(periods.length, step, locale)} are shown.`,
		calendar.undated > 0 && `Not shown: ${rows(calendar.undated)} with no date.`,
		calendar.strays > 0 && `Not shown: ${rows(calendar.strays)} dated far from the rest.`,
	].filter((note) => typeof note === 'string');
}
