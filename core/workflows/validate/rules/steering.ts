import type { INodeProperties, INodeTypeDescription } from 'n8n-workflow';

const namesByType = new WeakMap<INodeTypeDescription, Set<string>>();

/** Whether other parameters are shown or hidden by this one, so that the node acts on its value. */
export function steers({ name }: INodeProperties, description: INodeTypeDescription): boolean {
	let names = namesByType.get(description);
	if (!names) namesByType.set(description, (names = steeringNames(description.properties)));
	return names.has(name) || name === 'resource' || name === 'operation';
}

function steeringNames(properties: readonly object[], names = new Set<string>()): Set<string> {
	for (const each of properties as (INodeProperties & { values?: object[] })[]) {
		const { show, hide } = each.displayOptions ?? {};
		for (const path of Object.keys({ ...show, ...hide })) names.add(path.replace(/^.*[/.]/, ''));
		steeringNames(each.values ?? each.options ?? [], names);
	}
	return names;
}
