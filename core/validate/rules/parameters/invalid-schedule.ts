import { BASE_PACKAGE, type Field } from '../../../catalog';
import { isExpression } from '../../model/texts';
import type { NodeContext, Rule } from '../../rule';
import { labelOf, quote } from '../../wording';
import { cronFault } from '../cron';

const SCHEDULE = `${BASE_PACKAGE}.scheduleTrigger`;
/** `since` is the first version that refuses a value above the range. */
const RANGES = new Map([
	['secondsInterval', { least: 1, most: 59, since: 1.3 }],
	['minutesInterval', { least: 1, most: 59, since: 1.3 }],
	['hoursInterval', { least: 1, most: 23, since: 1.3 }],
	['daysInterval', { least: 1, most: 31, since: 1.3 }],
	['weeksInterval', { least: 1, most: Infinity, since: 1 }],
	['monthsInterval', { least: 1, most: Infinity, since: 1 }],
	['triggerAtMinute', { least: 0, most: 59, since: 1 }],
	['triggerAtDayOfMonth', { least: 1, most: 31, since: 1 }],
]);

export const invalidSchedule: Rule = {
	id: 'invalid-schedule',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A cron expression that does not parse, in a Schedule Trigger, a Cron node or a polling trigger, or an interval outside its range. n8n cannot start the schedule. Older versions accept an interval that is too long, and there it is a warning.',
	example: '"rule": { "interval": [{ "field": "cronExpression", "expression": "0 9 * * 1-5" }] }',
	field(field, context) {
		const { node } = context;
		if (!node.isTrigger || isExpression(field.value)) return;
		const { name } = field.property;
		if (name === (node.type === SCHEDULE ? 'expression' : 'cronExpression'))
			checkCron(field, context);
		else if (node.type === SCHEDULE) checkRange(field, context);
	},
};

function checkCron(field: Field, { report }: NodeContext): void {
	const fault = typeof field.value === 'string' && cronFault(field.value);
	if (!fault) return;
	report({
		message: `${quote(field.value)} is no cron expression: ${fault}. "0 9 * * 1-5" is 09:00 on weekdays.`,
	});
}

function checkRange(field: Field, { node, report }: NodeContext): void {
	const range = RANGES.get(field.property.name);
	const { given } = field;
	if (!range || typeof given !== 'number' || (given >= range.least && given <= range.most)) return;
	const bound =
		given < range.least
			? `at least ${range.least}`
			: `at most ${range.most}; for more, use a larger unit`;
	const isRefused = given < range.least || node.json.typeVersion >= range.since;
	report({
		message: `${labelOf(field)} is ${given}, and must be ${bound}.`,
		severity: isRefused ? 'error' : 'warning',
	});
}
