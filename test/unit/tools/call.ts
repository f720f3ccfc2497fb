import { createToolkit } from '../../../core/tools/toolkit';

export const ALL_GROUPS = ['data', 'nodes', 'workflows'];

/** Calls tools with only the given parts of a host, so that reaching for another fails. */
export function caller(settings = {}, host = {}) {
	const toolkit = createToolkit({ groups: ALL_GROUPS, ...settings });
	return (name, args = {}) => toolkit.call(name, args, { tables: () => [], ...host });
}

export const offered = (name, text) => ({
	name,
	fileName: name,
	bytes: async () => Buffer.from(text),
});
