import type { Fields } from '../fields';
import { calls, chat, support } from './service';
import type { DomainRules } from './types';

const staff: DomainRules = {
	name: 'generic',
	noun: 'employee',
	countsRows: true,
	recognises: (fields) =>
		fields.all.some(({ header }) => header.has('staff')) &&
		fields.all.some(({ header, semantic }) => header.has('career') && semantic !== 'quantity'),
};

const survey: DomainRules = {
	name: 'generic',
	noun: 'response',
	title: 'Survey Results',
	countsRows: true,
	recognises: (fields) =>
		fields.of('identifier').some(({ header }) => header.has('survey')) ||
		fields.all.filter(({ header }) => header.isQuestion).length >= 3,
};

/** The first that recognises a table plans it. A new kind of table is a file and an entry here. */
const RULES: DomainRules[] = [survey, support, calls, chat, staff];

const general: DomainRules = { name: 'generic', recognises: () => true };

export function recogniseDomain(fields: Fields): DomainRules {
	return RULES.find((domain) => domain.recognises(fields)) ?? general;
}
