const { serveExecutions } = require('../lib/executions-server');
const { assertTotal, compare, measureProcess, program, target } = require('../lib/measure');

const EXECUTIONS = 100_000;

module.exports = async () => {
	const server = await serveExecutions(EXECUTIONS);
	const measure = (name) => async () => {
		const result = await measureProcess([program(name), server.url]);
		const { runs, failures } = JSON.parse(result.printed);
		assertTotal(runs, EXECUTIONS);
		assertTotal(failures, server.failures);
		return result;
	};
	try {
		const [ours] = await compare({
			'Clearsight: 100,000 executions to a page': measure('activity'),
			'fetch: page through them and count only': measure('executions-as-objects'),
		});
		target('Peak MB', ours.megabytes, { atMost: 200 });
	} finally {
		server.close();
	}
};
