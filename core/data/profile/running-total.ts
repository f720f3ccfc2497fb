import type { Relation } from './types';

export function isRunningTotal(name: string | null, relations: Relation[]): boolean {
	return relations.some(({ kind, column }) => kind === 'running_total' && column === name);
}
