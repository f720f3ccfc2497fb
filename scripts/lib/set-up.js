const { installPackage } = require('./community-package');
const { setUpHost } = require('./host');
const { build, installDependencies } = require('./project');

/** From a fresh clone to a package that an n8n can start with. */
async function setUp() {
	// An exit, unlike a signal, runs the handlers that stop n8n.
	for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));
	await installDependencies();
	await build();
	await setUpHost();
	await installPackage();
}

module.exports = { setUp };
