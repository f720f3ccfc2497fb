// Strips types only: `npm run typecheck` checks them.
const { transformSync } = require('esbuild');

module.exports = {
	process: (source, sourcefile) =>
		transformSync(source, {
			loader: 'ts',
			format: 'cjs',
			target: 'node20',
			supported: { 'dynamic-import': false },
			sourcemap: 'inline',
			sourcefile,
		}),
};
