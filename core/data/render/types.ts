import type { Dashboard } from '../dashboard/types';
import type { ChartPlan } from '../query/types';

export const FORMATS = ['html', 'pdf', 'png', 'jsx', 'email', 'json', 'chat'] as const;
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
	/** With `email`: inline images (default), or HTML tables, which any sender can carry. */
	emailCharts?: 'images' | 'tables';
	/** For a client, the data's grade, how it was read and its warnings are only in `json`. */
	audience?: 'author' | 'client';
	/** With `json`: also write the React file's nine constants, as `constants.json`. */
	constants?: boolean;
}

/** `manifest.json`, beside the pictures. */
export interface ChartManifest {
	version: number;
	generated: (ChartPlan & { file: string })[];
	skipped: Dashboard['skipped_charts'];
	summary: { planned: number; generated: number; skipped: number };
}

/** `email.json`: what a mailer needs besides the two bodies. */
export interface EmailEnvelope {
	version: number;
	subject: string;
	/** The images that the HTML body shows by `cid:`. */
	inline: { cid: string; fileName: string }[];
}
