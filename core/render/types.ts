export const FORMATS = ['html', 'pdf', 'png', 'jsx', 'email', 'json'] as const;
export type Format = (typeof FORMATS)[number];

export interface RenderedFile {
	fileName: string;
	mimeType: string;
	data: Buffer;
	/** What the user should know about this file, such as glyphs that no font has. */
	warnings?: string[];
}

export interface RenderOptions {
	paper?: 'A4' | 'Letter';
	/** Font files for scripts that the package's own fonts lack. */
	fonts?: Uint8Array[];
}
