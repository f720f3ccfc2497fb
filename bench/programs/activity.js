const { activityDashboard, createClient, readActivity, renderDashboard } = require('../..');

async function main(baseUrl) {
	const dashboard = await activityDashboard(await readActivity(createClient({ baseUrl })));
	await renderDashboard(dashboard, 'html');
	console.log(
		JSON.stringify(Object.fromEntries(dashboard.kpis.map(({ id, value }) => [id, value]))),
	);
}

main(process.argv[2]);
