import type { Rule } from '../../rule';
import { choose, quote } from '../../wording';

const SAVE = ['DEFAULT', 'all', 'none'];
const CHOICES = Object.entries({
	executionOrder: ['v0', 'v1'],
	saveDataErrorExecution: SAVE,
	saveDataSuccessExecution: SAVE,
});

export const workflowSettings: Rule = {
	id: 'workflow-settings',
	category: 'structure',
	severity: 'warning',
	type: 'invalid_value',
	docs: 'A time zone, execution order or saving policy in the `settings` that does not exist.',
	example: '"settings": { "executionOrder": "v1", "timezone": "Europe/Berlin" }',
	workflow({ workflow, report }) {
		const { settings = {} } = workflow.json;
		for (const [key, allowed] of CHOICES) {
			const value = settings[key];
			if (typeof value !== 'string' || allowed.includes(value)) continue;
			const message = `The setting "${key}" cannot be ${quote(value)}.${choose(value, allowed)}`;
			report({ property: `settings.${key}`, message, allowed });
		}
		const { timezone } = settings;
		if (
			typeof timezone === 'string' &&
			timezone &&
			timezone !== 'DEFAULT' &&
			!isTimeZone(timezone)
		) {
			const message = `There is no time zone ${quote(timezone)}. Use a name such as "Europe/Berlin".`;
			report({ property: 'settings.timezone', message });
		}
	},
};

let listedZones: string[] | undefined;

function isTimeZone(timeZone: string): boolean {
	// The list is quick but leaves out aliases; a formatter knows them all, and is slow to start.
	listedZones ??= Intl.supportedValuesOf('timeZone');
	if (listedZones.includes(timeZone)) return true;
	try {
		new Intl.DateTimeFormat('en', { timeZone });
		return true;
	} catch {
		return false;
	}
}
