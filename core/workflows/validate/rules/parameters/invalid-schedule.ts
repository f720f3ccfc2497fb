import { BASE_PACKAGE, type Field } from '../../../catalog';
import { isExpression } from '../../../../common/expression';
import type { NodeContext, Rule } from '../../rule';
import { labelOf, quote } from '../../wording';
import { cronFault } from '../cron';

const SCHEDULE = `${BASE_PACKAGE}.scheduleTrigger`;
/** Before version 1.3, n8n accepts a longer interval, and keeps to it up to `onceMost`. */
const RANGES = new Map([
	['secondsInterval', { least: 1, most: 59, onceMost: 60 }],
	['minutesInterval', { least: 1, most: 59, onceMost: Infinity }],
	['hoursInterval', { least: 1, most: 23, onceMost: 24 }],
	['daysInterval', { least: 1, most: 31, onceMost: 364 }],
	['weeksInterval', { least: 1, most: Infinity }],
	['monthsInterval', { least: 1, most: Infinity }],
	['triggerAtMinute', { least: 0, most: 59 }],
	['triggerAtDayOfMonth', { least: 1, most: 31 }],
]);

export const invalidSchedule: Rule = {
	id: 'invalid-schedule',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A cron expression that does not parse, in a Schedule Trigger, a Cron node or a polling trigger, or an interval outside its range. n8n cannot start the schedule. Older versions accept a longer interval, and there it is a warning if they cannot keep to it.',
	example: '"rule": { "interval": [{ "field": "cronExpression", "expression": "0 9 * * 1-5" }] }',
	appliesTo: ({ name }) => name === 'expression' || name === 'cronExpression' || RANGES.has(name),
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
	const isAccepted =
		given > range.most && range.onceMost !== undefined && node.json.typeVersion < 1.3;
	if (isAccepted && given <= (range.onceMost ?? 0)) return;
	const bound =
		given < range.least
			? `at least ${range.least}`
			: `at most ${range.most}; for more, use a larger unit`;
	report({
		message: `${labelOf(field)} is ${given}, and must be ${bound}.`,
		severity: isAccepted ? 'warning' : 'error',
	});
}
