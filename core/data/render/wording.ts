import type { Change, DataQuality } from '../findings/types';
import type { Dashboard, Kpi, Meta } from '../dashboard/types';
import { counted } from '../language/words';
import type { Theme } from './charts/theme';

/** "Jan – Dec 2025 · 1,000 orders" */
export function subtitle({ period, row_count, row_noun, locale }: Meta): string {
	const rows = counted(row_count, row_noun, locale);
	return period ? `${period.label} · ${rows}` : rows;
}

/** null for a table with no rows. */
export function qualityLabel({ grade, score }: DataQuality): string | null {
	return grade === null ? null : `Data quality ${grade} · ${score}/100`;
}

/** Whether a KPI's figure is its change. An amount may merely equal its change, having been zero. */
export function isGrowth({ change, display, format }: Kpi): boolean {
	return format.kind === 'percent' && change?.display === display;
}

/** A KPI's change, unless its figure says it already. */
export function changeFigure(kpi: Kpi): string {
	return kpi.change && !isGrowth(kpi) ? kpi.change.display : '';
}

/** A KPI's caption, unless its change says the same. */
export function ownCaption({ caption, change }: Kpi): string {
	return caption && caption !== change?.basis ? caption : '';
}

/** The notes that the summary does not repeat. */
export function ownNotes({ meta, summary }: Dashboard): string[] {
	return meta.notes.filter((note) => !summary.includes(note));
}

export function toneColour(tone: Change['tone'], theme: Theme): string {
	return tone === 'neutral' ? theme.muted : theme[tone];
}

export const emptyMessage = (meta: Meta): string =>
	meta.layout === 'empty' ? (meta.empty_message ?? 'There is no data to show.') : '';

export function readingTitle(meta: Meta): string {
	return meta.reading_title ?? 'How this file was read';
}
