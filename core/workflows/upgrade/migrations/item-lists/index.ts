import { nodesOf } from '../../../edit/nodes';
import { downstreamOf } from '../../graph';
import { base, cannot, newNode, type Migration, type Replacement } from '../../migration';
import { keyOf } from '../../script/parse';
import { referencesIn } from '../../script/references';
import { parametersOf, type Given, type Old } from './fields';
import { removeDuplicates } from './remove-duplicates';
import { splitOut } from './split-out';
import { summarize } from './summarize';

const OPERATIONS = new Map<unknown, (old: Old) => Replacement>([
	['splitOutItems', splitOut],
	['aggregateItems', aggregate],
	['concatenateItems', aggregate],
	['removeDuplicates', removeDuplicates],
	['summarize', summarize],
	['sort', (old) => ({ successor: newNode('sort', 1, parametersOf(old)) })],
	['limit', (old) => ({ successor: newNode('limit', 1, parametersOf(old)) })],
]);

export const itemLists: Migration<Given> = {
	type: base('itemLists'),
	migrate(old) {
		const { operation } = old.values;
		const migrate = OPERATIONS.get(operation);
		if (!migrate) throw cannot(`It has no operation "${operation}".`);
		return migrate(old);
	},
};

function aggregate(old: Old): Replacement {
	if (old.node.typeVersion < 2 && old.values.aggregate === 'aggregateAllItemData') {
		refuseLookingBack(old);
	}
	return { successor: newNode('aggregate', 1, parametersOf(old)) };
}

/** Version 1 paired the list with the first item. Aggregate pairs it with all, and `.item` fails. */
function refuseLookingBack({ node, workflow }: Old): void {
	const later = downstreamOf(workflow, node.name);
	const looksBack = ({ name = '', rest }: ReturnType<typeof referencesIn>[number]): boolean =>
		keyOf(rest[0]) === 'item' && name !== node.name && !later.has(name);
	const reader = nodesOf(workflow).find(
		(each) => later.has(each.name) && referencesIn(each).some(looksBack),
	);
	if (!reader) return;
	throw cannot(
		`"${reader.name}" reads .item of a node before it, which fails after Aggregate.`,
		'Write .first() there, and upgrade again.',
	);
}
