import { base, newNode, type Migration } from '../migration';

export const iCalendar: Migration = {
	type: base('iCal'),
	migrate: ({ values }) => ({
		successor: newNode('convertToFile', 1.1, { ...values, operation: 'iCal' }),
	}),
};
