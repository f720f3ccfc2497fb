import { createCanvas, loadImage, type Canvas } from '@napi-rs/canvas';

const MOST = { width: 160, height: 44 };
const DENSITY = 4;
const UNREADABLE = 'The logo could not be read, and was left out. Supply a PNG, JPEG or SVG image.';

/** Any kind of image as pixels, since mail programs show no SVG. The size is in CSS pixels. */
export interface Logo {
	canvas: Canvas;
	width: number;
	height: number;
}

async function rasterise(uri: string): Promise<Logo> {
	// Decoded here, because `loadImage` would fetch a string that is an address or a path.
	const [, header, body] = /^data:([^,]*),(.*)$/s.exec(uri) ?? [];
	const isBase64 = header.endsWith(';base64');
	const image = await loadImage(
		isBase64 ? Buffer.from(body, 'base64') : Buffer.from(decodeURIComponent(body)),
	);
	const scale = Math.min(MOST.width / image.width, MOST.height / image.height);
	const [width, height] = [image.width, image.height].map((side) => Math.ceil(side * scale));
	const canvas = createCanvas(width * DENSITY, height * DENSITY);
	// An SVG is then drawn afresh at this size, not stretched.
	if (header.includes('svg')) Object.assign(image, { width: canvas.width, height: canvas.height });
	const context = canvas.getContext('2d');
	context.imageSmoothingQuality = 'high';
	context.drawImage(image, 0, 0, canvas.width, canvas.height);
	return { canvas, width, height };
}

export async function loadLogo(uri?: string): Promise<{ logo?: Logo; warnings: string[] }> {
	if (!uri) return { warnings: [] };
	try {
		return { logo: await rasterise(uri), warnings: [] };
	} catch {
		return { warnings: [UNREADABLE] };
	}
}
