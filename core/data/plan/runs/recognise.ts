import type { Fields } from '../fields';
import type { Mapping } from './mapping';
import { isExitCode } from './outcomes';
import { AUTOMATION, knownShare, says } from './scores';

const BUSINESS =
	/^(order|invoice|payment|transaction|ticket|shipment|delivery|booking|deal|lead|claim|case|call|patient|student|employee|applicant|candidate|approver|amount|price|revenue)s?$/;
const PEOPLE =
	/^(customer|client|technician|engineer|assignee|assigned|owner|operator|driver|crew|worker|agent|priority|due|site|address|machine|product)$/;
const MACHINERY = /^(run|execution|exit|error|exception|trigger|retry|retries|host|hostname|ms)$/;
/** People complete and fail things too, but they do not say these of their work. */
const MACHINE_STATUS = /^(success|succeeded|error|errored|crashed|failure|faulted)$/i;

/**
 * Whether a table is a run log, though nobody said so. Orders, payments and repair jobs also
 * start, end and fail, so it must show besides that a machine did the work.
 */
export function isRunLog({ found }: Mapping, fields: Fields): boolean {
	const { status, start, end, duration, workflow } = found;
	if (!status || !start?.field.date_max?.includes('T') || !workflow) return false;
	if (knownShare(status.field, fields) < 0.9) return false;

	const others = fields.all.filter((field) => field !== workflow.field);
	const mentions = (pattern: RegExp): boolean => others.some((field) => says(field, pattern));
	const hasTakings = fields.of('money', 'unit_price').some(({ header }) => !header.has('cost'));
	if (hasTakings || mentions(BUSINESS)) return false;

	const isAutomation = says(workflow.field, AUTOMATION);
	const isMachineStatus =
		isExitCode(status.field.name) ||
		(status.field.top_values ?? []).some(({ value }) => MACHINE_STATUS.test(String(value)));
	const signs = [isAutomation, isMachineStatus, mentions(MACHINERY)].filter(Boolean).length;
	const isTimed = Boolean(end ?? duration);
	if (isAutomation && isMachineStatus) return true;
	if (!isTimed) return false;
	if (!mentions(PEOPLE))
		return signs >= 2 || (signs === 1 && workflow.confidence > 0.9 && !mentions(/^cost$/));
	return isAutomation && signs >= 2;
}
