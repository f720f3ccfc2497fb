// Months cannot be waited for, so n8n's own trigger nodes and its cron library run on a set clock.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');

const host = createRequire(join(process.argv[2], 'node_modules/n8n-nodes-base/package.json'));
const { CronTime } = host('cron');
const { NodeHelpers } = host('n8n-workflow');
const TYPES = {
	'n8n-nodes-base.cron': host('./dist/nodes/Cron/Cron.node.js').Cron,
	'n8n-nodes-base.scheduleTrigger': host('./dist/nodes/Schedule/ScheduleTrigger.node.js')
		.ScheduleTrigger,
};
const START = Date.UTC(2030, 0, 1) - 1000;
const WANTED = Number(process.argv[3]);

async function firings(node) {
	const type = new TYPES[node.type]();
	const { description } = type;
	const values = NodeHelpers.getNodeParameters(
		description.properties,
		node.parameters,
		true,
		false,
		node,
		description,
	);
	const jobs = [];
	const fired = [];
	const kept = {};
	const nextOf = ({ time }, after) => time.getNextDateFrom(new Date(after), 'UTC').toMillis();
	await type.trigger.call({
		getNode: () => node,
		getNodeParameter: (name) => values[name],
		getTimezone: () => 'UTC',
		getWorkflow: () => ({ id: 'workflow' }),
		getWorkflowStaticData: () => kept,
		getMode: () => 'trigger',
		emit: () => fired.push(Date.now() / 1000),
		helpers: {
			returnJsonArray: (items) => items,
			registerCron: ({ expression }, tick) =>
				jobs.push({ time: new CronTime(expression, 'UTC'), tick }),
		},
	});
	for (const job of jobs) job.next = nextOf(job, START);
	while (fired.length < WANTED) {
		const [job] = jobs.sort((a, b) => a.next - b.next);
		const now = job.next;
		Date.now = () => now;
		job.tick(new Date(now));
		job.next = nextOf(job, now);
	}
	return fired;
}

(async () => {
	const results = [];
	for (const node of JSON.parse(readFileSync(0, 'utf8'))) results.push(await firings(node));
	console.log(JSON.stringify(results));
})();
