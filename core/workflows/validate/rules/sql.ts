import type { INodeProperties } from 'n8n-workflow';

export function isSql({ typeOptions }: INodeProperties): boolean {
	return typeOptions?.editor === 'sqlEditor';
}
