import { Header } from '../profile/header';
import { labelOf } from '../profile/label';
import { NAMELESS_FILES } from '../profile/vocabulary/subjects';
import { entriesOf, fold } from '../profile/words';
import type { Context } from './context';
import { titleCase } from './measures';
import { isThing } from './noun';
import { leadColumn } from '../query/engine/quantity';

const nameless = new Set(entriesOf(NAMELESS_FILES));

/** The dashboard's title: what the rows are, or what is measured, or failing both the file's name. */
export function dashboardTitle({ measure, noun, fields }: Context): string {
	const field = fields.find(leadColumn(measure));
	if (isThing(noun) && !field?.header.has('revenue', 'profit')) {
		return `${titleCase(noun.one.replace(/ line$/, ''))} Overview`;
	}
	if (noun.one === 'reading') return 'Readings Overview';

	if (field?.series && !field.header.has('count')) return `${field.series[0].label} Overview`;

	const saysLittle =
		!field || field.header.isUnknown || field.header.isOnly('amount', 'total', 'count');
	const fromFile = saysLittle && fileTitle(fields.profile.source_file ?? '');
	if (fromFile) return fromFile;
	if (!field) return 'Data Overview';
	const name = field.label.replace(/^Total (?=\S)/, '');
	return name.split(' ').length > 2 ? name : `${name} Overview`;
}

/** Without dates, versions and words such as "export", which are not for a client's eyes. */
function fileTitle(fileName: string): string | undefined {
	const stem = fileName.replace(/^.*[/\\]|\.\w+$/g, '');
	const words = stem
		.split(/[^\p{L}\p{M}\p{N}]+/u)
		.filter((word) => word.length > 2 && !/\d/.test(word) && !nameless.has(fold(word)));
	if (words.length === 0) return undefined;
	const name = labelOf(new Header(words.join('_')), { kind: 'text' });
	return words.length === 1 ? `${name} Overview` : name;
}
