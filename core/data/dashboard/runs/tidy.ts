// Puts a run log into the words and units that its plan speaks of. Columns keep their names.
import { memo } from '../../../common/memo';
import type { Translator } from '../../language';
import { outcomeReader, wordFor, type OutcomeWords } from '../../plan/runs/outcomes';
import { RUN_LOG_ROLES, type RunLogRole } from '../../plan/runs/types';
import type { Plan } from '../../plan/types';
import { textProfile } from '../../profile/column';
import { Header } from '../../profile/header';
import { namedColumn } from '../../profile/pins';
import type { ColumnProfile, Profile } from '../../profile/types';
import { timeUnitIn } from '../../profile/units';
import { tokensOf } from '../../recipes/match/names';
import { labelsOf } from '../../table/build';
import { cellsOf } from '../../table/codes';
import type { Column, NumberColumn, Table, TextColumn } from '../../table/types';
import { clipped } from '../../language/words';
import { readableError } from './error-text';
import { withTimeSaved } from './time-saved';

export interface Planned {
	table: Table;
	profile: Profile;
	plan: Plan;
}

interface Tidying {
	t: Translator;
	words: OutcomeWords | undefined;
	warnings: string[];
}

const OPAQUE_ID = /^(\d+|[\da-f-]{32,36}|[A-Za-z\d]{16}|(?=.*\d)(?=.*[A-Z])(?=.*[a-z])[\w-]{21})$/;

/** Any other table is left as it is. */
export function tidyRunLog({ table, profile, plan }: Planned, t: Translator): Planned {
	const log = plan.run_log;
	if (!log) return { table, profile, plan };
	const warnings = [...table.warnings];
	const tidied = new Map<string, { column: Column; described: ColumnProfile }>();
	for (const role of RUN_LOG_ROLES) {
		const name = log.columns[role];
		if (name === undefined) continue;
		const before = namedColumn(profile, name, `as the run log's ${role}`);
		const cells = table.columns.find((each) => each.name === before.name);
		if (!cells) continue;
		const column = tidyColumn(role, cells, before, { t, words: log.outcomes, warnings });
		const described = column.kind === 'text' ? textProfile(column) : { ...before };
		if (role === 'duration') described.format = { kind: 'duration' };
		tidied.set(name, { column, described: { ...described, label: t(`runs.column.${role}`) } });
	}
	const columns = table.columns.map((each) => tidied.get(each.name)?.column ?? each);
	const profiles = profile.column_profile.map((each) => tidied.get(each.name)?.described ?? each);
	const tidy = {
		table: { ...table, columns, warnings },
		profile: { ...profile, column_profile: profiles },
		plan,
	};
	return withTimeSaved(tidy, log, t);
}

function tidyColumn(
	role: RunLogRole,
	column: Column,
	profile: ColumnProfile,
	tidying: Tidying,
): Column {
	const { t } = tidying;
	switch (role) {
		case 'status':
			return outcomeColumn(column, profile, tidying);
		case 'workflow':
			return workflowColumn(column, tidying);
		case 'trigger':
			return reworded(column, (mode) => t.find(`runs.mode.${mode}`) ?? String(mode));
		case 'error':
			return reworded(column, (text) => readableError(String(text), t));
		case 'duration':
			return column.kind === 'number' ? inSeconds(column) : column;
		default:
			return column;
	}
}

function outcomeColumn(
	column: Column,
	profile: ColumnProfile,
	{ t, words, warnings }: Tidying,
): TextColumn {
	const read = outcomeReader(profile);
	const strange: string[] = [];
	const word = (status: string | number): string => {
		const outcome = read(status);
		if (!outcome) strange.push(`"${clipped(readableError(String(status), t), 30)}"`);
		return wordFor(outcome ?? 'Unknown', words);
	};
	const outcomes = reworded(column, word, wordFor('Unknown', words));
	if (strange.length > 0) {
		const shown = strange.length > 4 ? [...strange.slice(0, 3), t('runs.otherStatuses')] : strange;
		warnings.push(t('runs.strangeStatuses', { statuses: t.list(shown) }));
	}
	return outcomes;
}

function workflowColumn(column: Column, { t, warnings }: Tidying): TextColumn {
	const unnamed = t('runs.unnamed');
	const names = reworded(column, String, unnamed);
	const all = Array.from({ length: names.labels.size }, (_, code) => names.labels.get(code));
	const named = all.filter((name) => name !== unnamed);
	const isIdColumn = /^(id|key|uuid)$/.test(tokensOf(column.name).at(-1) ?? '');
	if (!isIdColumn || !named.every((name) => OPAQUE_ID.test(name))) return names;
	warnings.push(t('runs.onlyIds'));
	const numbered = all.map((name, code) =>
		name === unnamed ? name : t('runs.numbered', { place: code + 1 }),
	);
	return { ...names, labels: labelsOf(numbered) };
}

function inSeconds(column: NumberColumn): NumberColumn {
	const scale = column.unit === 'duration' ? 1 : (timeUnitIn(new Header(column.name)) ?? 1);
	const values = column.values.map((value) => (value >= 0 ? value * scale : NaN));
	return { ...column, values, unit: 'duration' };
}

/** A text column with each distinct value put in other words. Values may come to share them. */
function reworded(
	column: Column,
	word: (value: string | number) => string,
	forBlank?: string,
): TextColumn {
	const codeOfText = new Map<string, number>();
	const codeOfCell = new Map<number, number>();
	const codeOf = (text: string | undefined): number =>
		text === undefined ? -1 : memo(codeOfText, text, () => codeOfText.size);
	const textOf = (cell: number): string | undefined => {
		if (column.kind === 'text') return cell < 0 ? forBlank : word(column.labels.get(cell));
		return Number.isNaN(cell) ? forBlank : word(cell);
	};
	const cells = cellsOf(column);
	const codes = new Int32Array(cells.length).map((_, row) =>
		memo(codeOfCell, cells[row], () => codeOf(textOf(cells[row]))),
	);
	const { name, invalidCount } = column;
	return { name, invalidCount, kind: 'text', codes, labels: labelsOf([...codeOfText.keys()]) };
}
