import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { buildSync } from 'esbuild';

/** Jest's sandbox makes each use of `Math` slow, and with it thousands of tables. */
function loadOutsideSandbox(file) {
	const options = { bundle: true, write: false, platform: 'node', packages: 'external' };
	const [{ text }] = buildSync({ entryPoints: [join(__dirname, file)], ...options }).outputFiles;
	const loaded = { exports: {} };
	runInThisContext(`(module, require) => {${text}}`)(loaded, require);
	return loaded.exports;
}

const { isClaim, MEASURES, NOISE, PLANTED, timesIn100 } = loadOutsideSandbox('planted.ts');

describe.each(Object.keys(MEASURES))('findings in %s', (aggregation) => {
	// Averages are not parts of a whole.
	const kinds = Object.keys(PLANTED).filter(
		(kind) => kind !== 'concentration' || aggregation !== 'averages',
	);

	test.each(kinds)('a planted %s is found at least 95 times in 100', (kind) => {
		expect(timesIn100(aggregation, ...PLANTED[kind])).toBeGreaterThanOrEqual(95);
	});

	test.each(Object.keys(NOISE))('at most 5 tables in 100 claim a pattern in noise: %s', (name) => {
		expect(timesIn100(aggregation, NOISE[name], isClaim)).toBeLessThanOrEqual(5);
	});
});
