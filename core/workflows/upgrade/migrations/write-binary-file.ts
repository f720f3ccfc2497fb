import { base, newNode, type Migration } from '../migration';

export const writeBinaryFile: Migration = {
	type: base('writeBinaryFile'),
	migrate: ({ values }) => ({
		successor: newNode('readWriteFile', 1.1, { operation: 'write', ...values }),
	}),
};
