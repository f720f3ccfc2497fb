// Builds what tsc does not. core/common/assets.ts finds the results at run time.
const { dest, parallel, src } = require('gulp');
const { renderAssets } = require('./scripts/build/render-assets');
const { viewer } = require('./scripts/build/viewer');

function iconsAndCodex() {
	return src('{nodes,credentials,icons}/**/*.{svg,node.json}', { base: '.' }).pipe(dest('dist'));
}

exports.default = parallel(iconsAndCodex, renderAssets, viewer);
