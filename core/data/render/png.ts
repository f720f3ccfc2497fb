import type { Dashboard } from '../dashboard/types';
import { chartPictures } from './canvas/pictures';
import { withSectionCharts } from './captions';
import { jsonFile, withWarnings } from './files';
import type { ChartManifest, RenderedFile, RenderOptions } from './types';

const MANIFEST_VERSION = 1;

/** Numbered, so that names sort as the charts do and never clash. An id may hold any text. */
function fileNameOf(id: string, index: number): string {
	const words = id.toLowerCase().match(/[a-z0-9]+/g) ?? ['chart'];
	return `${String(index + 1).padStart(2, '0')}-${words.join('-').slice(0, 60)}.png`;
}

export async function renderPng(
	dashboard: Dashboard,
	options: RenderOptions,
): Promise<RenderedFile[]> {
	const {
		pictures,
		skipped: failed,
		warnings,
	} = await chartPictures(withSectionCharts(dashboard), options);
	const generated = pictures.map(({ chart: { id, title, type, spec, rationale } }, index) => {
		return { id, title, type, spec, rationale, file: fileNameOf(id, index) };
	});
	const skipped = [...dashboard.skipped_charts, ...failed];
	const manifest: ChartManifest = {
		version: MANIFEST_VERSION,
		generated,
		skipped,
		summary: {
			planned: generated.length + skipped.length,
			generated: generated.length,
			skipped: skipped.length,
		},
	};
	return [
		...pictures.map(({ png }, index) => ({
			fileName: generated[index].file,
			mimeType: 'image/png',
			data: png,
		})),
		withWarnings(jsonFile('manifest.json', manifest), warnings),
	];
}
