// Installs the packed tarball with the steps of n8n's own installer.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { hostNode } = require('./host');
const { ROOT, digest, run, step, unlessDone } = require('./steps');

const PACKAGE_NAME = 'n8n-nodes-clearsight';

// Outside the checkout, so that a dependency which we forgot to declare is not found above it.
const STAGE = path.join(os.tmpdir(), `clearsight-${digest(ROOT)}`);
const INSTALLED = path.join(STAGE, PACKAGE_NAME);
const TARBALL = path.join(STAGE, `${PACKAGE_NAME}.tgz`);

const INSTALLER_FLAGS = [
	'--audit=false',
	'--fund=false',
	'--bin-links=false',
	'--install-strategy=shallow',
	'--ignore-scripts=true',
	'--package-lock=false',
];

async function packAndUnpack() {
	fs.mkdirSync(INSTALLED, { recursive: true });
	const printed = await run('npm', ['pack', '--ignore-scripts', '--pack-destination', STAGE]);
	fs.renameSync(path.join(STAGE, printed.trim().split('\n').at(-1) ?? ''), TARBALL);
	for (const entry of fs.readdirSync(INSTALLED)) {
		if (entry !== 'node_modules') fs.rmSync(path.join(INSTALLED, entry), { recursive: true });
	}
	await run('tar', ['-xzf', TARBALL, '-C', INSTALLED, '--strip-components=1']);
}

async function installPackage() {
	await step('Installing the packed package the way n8n does', async () => {
		await packAndUnpack();
		const manifestFile = path.join(INSTALLED, 'package.json');
		const manifest = JSON.parse(fs.readFileSync(manifestFile, 'utf8'));
		delete manifest.devDependencies;
		delete manifest.peerDependencies;
		delete manifest.optionalDependencies;
		fs.writeFileSync(manifestFile, JSON.stringify(manifest, null, 2));

		const modules = path.join(INSTALLED, 'node_modules');
		const stamp = path.join(modules, '.clearsight-installed');
		await unlessDone(stamp, JSON.stringify(manifest.dependencies), async () => {
			fs.rmSync(modules, { recursive: true, force: true });
			await run('npm', ['install', ...INSTALLER_FLAGS], { cwd: INSTALLED, env: hostNode().env });
		});
	});
}

/**
 * Puts the installed package where the n8n with this user folder looks for it.
 * @param {string} userFolder
 */
function copyPackageInto(userFolder) {
	const target = path.join(userFolder, '.n8n/nodes/node_modules', PACKAGE_NAME);
	fs.rmSync(target, { recursive: true, force: true });
	fs.cpSync(INSTALLED, target, { recursive: true });
}

module.exports = { INSTALLED, PACKAGE_NAME, STAGE, TARBALL, copyPackageInto, installPackage };
