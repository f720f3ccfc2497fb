import { base, fixed, newNode, type Migration, type Values } from '../migration';
import { reshapeEach } from '../reshape';
import { literal } from '../script/parse';

interface Extraction {
	key: string;
	returnValue: string;
	returnArray: boolean;
}

interface Given extends Values {
	extractionValues: { values?: Extraction[] };
	options: { trimValues?: boolean };
}

export const htmlExtract: Migration<Given> = {
	type: base('htmlExtract'),
	migrate(old) {
		const { options, extractionValues } = old.values;
		// Version 1.2 lays text out anew, with line breaks and the addresses of links.
		const successor = newNode('html', 1.1, {
			operation: 'extractHtmlContent',
			...old.values,
			options: { trimValues: options.trimValues ?? true, cleanUpText: false },
		});
		const extractions = extractionValues.values ?? [];
		if (!extractions.some(isText)) return { successor };
		const fields = extractions.map((each) => `\n      ${fieldFor(each)},`).join('');
		const why = 'HTML Extract gave empty text where the HTML node gives nothing.';
		return { successor, after: reshapeEach(old, why, [`json: {${fields}\n    }`]) };
	},
};

const isText = ({ returnValue }: Extraction): boolean =>
	fixed(returnValue, 'Return Value') === 'text';

function fieldFor(extraction: Extraction): string {
	const key = literal(fixed(extraction.key, 'Key'));
	const field = `${key}: item.json[${key}]`;
	if (!isText(extraction)) return field;
	const isList = fixed(extraction.returnArray, 'Return Array');
	return isList ? `${field}.map((text) => text ?? '')` : `${field} ?? ''`;
}
