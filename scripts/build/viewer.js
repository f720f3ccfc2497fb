// Bundles the script and styles that every dashboard.html carries inside it.
const { readFile } = require('node:fs/promises');
const { join } = require('node:path');
const { build } = require('esbuild');
const subsetFont = require('subset-font');

/** Latin letters, punctuation, currency signs and the minus. Other scripts use a system font. */
const CHARACTER_RANGES = [
	[0x20, 0x17f],
	[0x218, 0x21b],
	[0x2013, 0x2026],
	[0x20a9, 0x20bf],
	[0x2212, 0x2212],
];
const CHARACTERS = CHARACTER_RANGES.flatMap(([first, last]) =>
	Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset)),
).join('');

const SUBSET = /** @type {const} */ ({
	targetFormat: 'woff2',
	keepFeatures: ['kern', 'tnum'],
	noHinting: true,
});

/** @type {import('esbuild').Plugin} */
const embedFonts = {
	name: 'embed-fonts',
	setup(bundler) {
		bundler.onLoad({ filter: /\.ttf$/ }, async ({ path }) => {
			const font = await subsetFont(await readFile(path), CHARACTERS, SUBSET);
			return { contents: font, loader: 'dataurl' };
		});
	},
};

/**
 * The package's error class carries its name, and nothing that a client receives may.
 * @type {import('esbuild').Plugin}
 */
const plainErrors = {
	name: 'plain-errors',
	setup(bundler) {
		bundler.onLoad({ filter: /core[\\/]common[\\/]errors\.ts$/ }, () => ({
			contents: 'export class ClearsightError extends Error {}',
		}));
	},
};

/**
 * A page carries its own messages, already parsed, so it needs no catalogue and no parser.
 * @type {import('esbuild').Plugin}
 */
const pageMessages = {
	name: 'page-messages',
	setup(bundler) {
		bundler.onLoad({ filter: /core[\\/]data[\\/]language[\\/]index\.ts$/ }, () => ({
			contents: "export * from '../../../viewer/language';",
		}));
		bundler.onResolve(
			{ filter: /^@formatjs\/icu-messageformat-parser$/ },
			({ path, resolveDir, kind }) =>
				bundler.resolve(`${path}/lib/no-parser.js`, { resolveDir, kind }),
		);
	},
};

async function viewer() {
	await build({
		absWorkingDir: join(__dirname, '../..'),
		entryPoints: [
			{ in: 'viewer/main.ts', out: 'viewer' },
			{ in: 'viewer/styles/index.css', out: 'viewer' },
		],
		outdir: 'dist/assets',
		bundle: true,
		minify: true,
		format: 'iife',
		target: ['chrome117', 'firefox115', 'safari16.4'],
		legalComments: 'eof',
		plugins: [embedFonts, plainErrors, pageMessages],
		logLevel: 'warning',
	});
}

module.exports = { viewer };
