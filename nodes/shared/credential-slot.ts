import type { IDisplayOptions, INodeProperties } from 'n8n-workflow';

/** Where the editor asks for credentials. At most one slot of a node should show at a time. */
export function credentialSlot(show: IDisplayOptions['show']): INodeProperties {
	return {
		displayName: 'Credentials',
		name: 'credentials',
		type: 'credentials',
		default: '',
		displayOptions: { show },
	};
}
