import { BASE_PACKAGE } from '../../catalog';
import type { KnownNode } from '../model/types';

/** A step that talks to another service: HTTP Request, or a node that has credentials. */
export function callsOutside({ type, description, isTrigger, ports }: KnownNode): boolean {
	if (
		isTrigger ||
		ports.outputs?.[0]?.type !== 'main' ||
		/\.(wait|form|respondToWebhook|crypto|jwt|totp)$/.test(type)
	)
		return false;
	return type === `${BASE_PACKAGE}.httpRequest` || (description.credentials?.length ?? 0) > 0;
}
