import { base, fixed, newNode, type Migration } from '../migration';

export const readPdf: Migration = {
	type: base('readPDF'),
	migrate({ values: { binaryPropertyName, encrypted, password } }) {
		const options = {
			keepSource: 'binary',
			...(fixed(encrypted, 'Encrypted') === true && { password }),
		};
		const parameters = { operation: 'pdf', binaryPropertyName, options };
		return { successor: newNode('extractFromFile', 1.1, parameters) };
	},
};
