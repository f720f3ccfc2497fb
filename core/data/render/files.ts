import type { RenderedFile } from './types';

export function textFile(fileName: string, mimeType: string, text: string): RenderedFile {
	return { fileName, mimeType, data: Buffer.from(text) };
}

export function jsonFile(fileName: string, value: unknown): RenderedFile {
	return textFile(fileName, 'application/json', `${JSON.stringify(value, null, 2)}\n`);
}

export function withWarnings(file: RenderedFile, warnings: string[]): RenderedFile {
	return warnings.length ? { ...file, warnings } : file;
}
