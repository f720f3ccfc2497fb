// What the PDF, the pictures and the React file need at run time besides code.
const { copyFile, mkdir } = require('node:fs/promises');
const { dirname, join } = require('node:path');

const ROOT = join(__dirname, '../..');
const FONTS = dirname(require.resolve('@expo-google-fonts/noto-sans/package.json'));

const SOURCES = {
	'fonts/NotoSans-Regular.ttf': join(FONTS, '400Regular/NotoSans_400Regular.ttf'),
	'fonts/NotoSans-SemiBold.ttf': join(FONTS, '600SemiBold/NotoSans_600SemiBold.ttf'),
	'fonts/OFL.txt': join(FONTS, 'LICENSE_FONT'),
	'component.jsx': join(ROOT, 'core/data/render/jsx/component.jsx'),
};

exports.renderAssets = async function renderAssets() {
	for (const [name, source] of Object.entries(SOURCES)) {
		const target = join(ROOT, 'dist/assets', name);
		await mkdir(dirname(target), { recursive: true });
		await copyFile(source, target);
	}
};
