import type { Header } from '../../profile/header';
import type { ColumnProfile } from '../../profile/types';
import { preferred } from './prefer';

/** When the rows happened. A date of birth is no axis for a business, nor one that few rows have. */
export function mainDateAmong<T extends { header: Header }>(
	items: T[],
	profileOf: (item: T) => ColumnProfile,
): T | undefined {
	const axes = items.filter((item) => {
		const { date_min: first, null_pct: missing, semantic, cardinality } = profileOf(item);
		const varies = semantic === 'date' || cardinality > 1;
		return first !== undefined && !item.header.has('birth') && missing < 80 && varies;
	});
	return preferred(axes, [
		(item) => profileOf(item).cardinality > 1,
		(item) => profileOf(item).null_pct < 40,
		(item) => profileOf(item).semantic === 'date',
		({ header }) => !header.has('later'),
		(item) => profileOf(item).derived_from !== undefined,
		({ header }) => header.isOnly('date', 'year', 'month', 'week', 'day', 'clock'),
		({ header }) => header.has('began'),
		({ header }) => header.has('trade'),
		(item) => -Math.floor(profileOf(item).null_pct / 5),
	])[0];
}
