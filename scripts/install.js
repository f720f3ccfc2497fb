// Installs the dependencies unless they are current, so that `npm test` need not do it again.
const { installDependencies } = require('./lib/project');
const { runScript } = require('./lib/steps');

runScript(installDependencies);
