import type { Port } from '../../catalog';
import { formatPath } from '../../edit/path';
import { isWhole } from '../model/build';
import type { LinkModel, WholeLink } from '../model/types';
import { quote } from '../wording';

/** A link's index counts among these. Undefined where the node's ports are not known. */
export function portsOfType(ports: Port[] | undefined, type: string): Port[] | undefined {
	return ports?.filter((port) => port.type === type);
}

/** Whether both ends exist and have ports of the link's type, so that only an index can be wrong. */
export function isWellTyped(link: LinkModel): link is WholeLink {
	if (!isWhole(link) || link.type !== link.targetType) return false;
	const { type, from, to } = link;
	const isType = type === 'main' || /^ai_[a-z][A-Za-z]*$/.test(type);
	return isType && mayHave(from.ports.outputs, type) && mayHave(to.ports.inputs, type);
}

export function mayHave(ports: Port[] | undefined, type: string): boolean {
	return !ports || ports.some((port) => port.type === type);
}

export function linkLabel({ source, target }: LinkModel): string {
	return `The link from ${quote(source)} to ${quote(target)}`;
}

export function linkPath({ source, type, sourceIndex }: LinkModel): string {
	return formatPath(['connections', source, type, sourceIndex]);
}
