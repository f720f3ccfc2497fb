import { cloneJson } from '../../../common/json';
import { isRecord } from '../../../common/records';
import type { OperationDefinition } from '../draft';
import { asRecord } from '../fields';
import { parsePath, removeAt, setAt } from '../path';

export const updateSettings: OperationDefinition = {
	fields: ['settings'],
	apply({ workflow }, operation) {
		const updates = Object.entries(cloneJson(asRecord(operation.settings, 'settings')));
		const before = isRecord(workflow.settings) ? workflow.settings : {};
		const settings = cloneJson(before);
		for (const [name, value] of updates) {
			if (value === null) removeAt(settings, parsePath(name));
			else setAt(settings, parsePath(name), value);
		}
		if (JSON.stringify(settings) === JSON.stringify(before)) return undefined;
		workflow.settings = settings;
		return `Changed the settings: ${updates.map(([name]) => name).join(', ')}`;
	},
};
