// The least that a script could do: fetch every page, keep the executions and count the failures.
async function main(baseUrl) {
	const executions = [];
	let query = '';
	do {
		const page = await (await fetch(`${baseUrl}/api/v1/executions?limit=250${query}`)).json();
		executions.push(...page.data);
		query = page.nextCursor && `&cursor=${page.nextCursor}`;
	} while (query);
	const failures = executions.filter(({ status }) => status === 'error').length;
	console.log(JSON.stringify({ runs: executions.length, failures }));
}

main(process.argv[2]);
