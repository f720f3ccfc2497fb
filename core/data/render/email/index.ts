import type { Dashboard } from '../../dashboard/types';
import { loadLogo } from '../canvas/logo';
import { chartPictures } from '../canvas/pictures';
import { withSectionCharts } from '../captions';
import { jsonFile, textFile, withWarnings } from '../files';
import type { EmailEnvelope, RenderedFile, RenderOptions } from '../types';
import { htmlBody, LOGO_CID, MOST_CHARTS } from './html';
import { markdownSummary } from './markdown';
import { subjectLine, textBody } from './text';

const ENVELOPE_VERSION = 1;

export async function renderEmail(
	dashboard: Dashboard,
	options: RenderOptions,
): Promise<RenderedFile[]> {
	const hasImages = options.emailCharts !== 'tables';
	const { pictures, warnings } = await chartPictures(
		withSectionCharts(dashboard, 1),
		options,
		hasImages ? MOST_CHARTS : 0,
	);
	const { logo, warnings: logoWarnings } = await loadLogo(
		hasImages ? dashboard.meta.brand.logo : undefined,
	);
	// n8n's Send Email takes a binary property's name as its cid, so a cid must be such a name.
	const charts = pictures.map((picture, index) => ({ ...picture, cid: `chart_${index + 1}` }));
	const logos = logo ? [{ cid: LOGO_CID, png: await logo.canvas.encode('png') }] : [];
	const images = [...logos, ...charts].map((image) => ({ ...image, fileName: `${image.cid}.png` }));
	const envelope: EmailEnvelope = {
		version: ENVELOPE_VERSION,
		subject: subjectLine(dashboard),
		inline: images.map(({ cid, fileName }) => ({ cid, fileName })),
	};
	const html = textFile(
		'email.html',
		'text/html',
		htmlBody(dashboard, hasImages ? charts : null, logo),
	);
	return [
		withWarnings(html, [...logoWarnings, ...warnings]),
		textFile('email.txt', 'text/plain', textBody(dashboard)),
		textFile('summary.md', 'text/markdown', markdownSummary(dashboard)),
		jsonFile('email.json', envelope),
		...images.map(({ fileName, png }) => ({ fileName, mimeType: 'image/png', data: png })),
	];
}
