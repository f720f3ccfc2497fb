// npm test [-- JEST ARGUMENTS]: sets everything up, then runs every test.
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { setUp } = require('./lib/set-up');
const { ROOT, runScript } = require('./lib/steps');
const { installPrograms } = require('./lib/system');

runScript(async () => {
	const absent = await installPrograms();
	const skipped = absent
		.map(({ program, debian, tests }) => `- ${tests}: needs ${program} (Debian: ${debian})`)
		.join('\n');
	if (skipped && process.env.CI === 'true') throw new Error(`These tests cannot run:\n${skipped}`);

	await setUp();
	const ignored = absent.map(({ tests }) => `--testPathIgnorePatterns=${tests}`);
	const jest = path.join(ROOT, 'node_modules/jest/bin/jest.js');
	const { status } = spawnSync(process.execPath, [jest, ...process.argv.slice(2), ...ignored], {
		cwd: ROOT,
		stdio: 'inherit',
	});
	if (skipped) console.log(`\nSkipped:\n${skipped}`);
	process.exitCode = status ?? 1;
});
