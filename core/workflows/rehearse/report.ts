import { runsOf } from '../instance/executions';
import { shownPlaced } from '../instance/node-output';
import { shortText, shown } from '../instance/shown';
import { differencesFrom } from './differences';
import { endingOf } from './ending';
import { unmet } from './expectations';
import type { Outcome } from './perform';
import type { Plan } from './plan';
import { errorIn, type Played, playedNodes } from './played';
import type { Difference, Rehearsal, RehearsalOptions, RehearsedNode } from './types';

const DEFAULT_ITEMS = 10;

export function reportOf(plan: Plan, outcome: Outcome, options: RehearsalOptions): Rehearsal {
	const { recording } = plan.setting;
	const played = playedNodes(runDataOf(outcome), plan.cast, plan.copy);
	const { status, error } = endingOf(outcome, played, plan);
	const differences = recording ? differencesFrom(recording, played, status === 'success') : [];

	const problems = [...played].flatMap(([name, now]) => {
		const then = recording?.nodes.get(name);
		const isNew =
			now.error !== undefined && name !== error?.node && !(then && errorIn(then.runs, then.node));
		return isNew ? `"${name}" failed and went on: ${shortText(now.error ?? '')}` : [];
	});
	if (!error) problems.push(...unmet(plan.expectations, played, differences));
	else if (status === 'error' && error.node)
		problems.unshift(`"${error.node}" failed: ${error.message}`);
	else problems.unshift([error.message, error.description].filter(Boolean).join(' '));

	const replay = recording && {
		executionId: String(recording.execution.id),
		differences: differences.map((difference) => shownDifference(difference, options)),
	};
	return {
		passed: problems.length === 0,
		status,
		problems,
		error,
		...(replay && { replay }),
		notes: notesOn(played, differences, plan),
		nodes: [...played.values()].map((node) => shownNode(node, options)),
	};
}

function runDataOf(outcome: Outcome): ReturnType<typeof runsOf> {
	if ('refusal' in outcome) return {};
	const { execution } = outcome;
	// A run that was cut short may have saved nothing.
	const isWhole = execution.status === 'success' || execution.dataTooLargeToDisplay;
	return isWhole ? runsOf(execution) : (execution.data?.resultData?.runData ?? {});
}

/** Where a rehearsal that passes shows less than it seems to. */
function notesOn(played: Map<string, Played>, differences: Difference[], plan: Plan): string[] {
	const notes = [...played].flatMap(([name, { node, standIn }]) => {
		const role = plan.cast.roles.get(node);
		if (role?.kind === 'runs' && role.usesStaticData) {
			return `"${name}" worked on a copy of the static data as it is now.`;
		}
		if (standIn?.outputFrom !== 'record') return [];
		const has = (kind: string): boolean =>
			differences.some((each) => each.node === name && each.kind === kind);
		if (has('parameters')) return `"${name}" was changed and not run: it gave its old output.`;
		return has('input') && !standIn.part.isUnread
			? `"${name}" had other input than in the record, and gave the output of the closest.`
			: [];
	});
	if (plan.setting.workflow.settings?.binaryMode === 'combined') {
		notes.push("n8n's API cannot set the binary mode, so files were kept apart from the JSON.");
	}
	return notes;
}

function shownNode(played: Played, options: RehearsalOptions): RehearsedNode {
	const { node, standIn, runs, items, calls, error } = played;
	const { maxItems = DEFAULT_ITEMS } = options;
	return {
		name: node.name,
		...(standIn && { standIn: { reason: standIn.reason, outputFrom: standIn.outputFrom } }),
		runs,
		...(calls.length > 0 && {
			callCount: calls.length,
			calls: calls.slice(0, maxItems).map((call) => shown(call, options)),
		}),
		itemCount: items.length,
		items: items.slice(0, maxItems).map((item) => shownPlaced(item, options)),
		...(error !== undefined && { error: shortText(error) }),
	};
}

function shownDifference(
	{ changes, ...difference }: Difference,
	options: RehearsalOptions,
): Difference {
	if (!changes) return difference;
	const first = changes.slice(0, options.maxItems ?? DEFAULT_ITEMS);
	return {
		...difference,
		changeCount: changes.length,
		changes: first.map((change) => shown(change, options) as typeof change),
	};
}
