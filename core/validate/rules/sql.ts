import type { Text } from '../model/types';

export function isSql({ field: { property } }: Text): boolean {
	return property.typeOptions?.editor === 'sqlEditor';
}
