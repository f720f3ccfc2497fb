const fs = require('node:fs');
const path = require('node:path');
const { run } = require('../../scripts/lib/steps');

const RUNS = 5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const program = (name) => path.join(__dirname, '../programs', `${name}.js`);

/** One whole Node process: its time, its peak memory and what it printed. */
async function measureProcess(args) {
	const started = performance.now();
	const preload = ['--require', require.resolve('./report-memory')];
	const env = { ...process.env, AI_GATEWAY_API_KEY: '' };
	const lines = (await run(process.execPath, [...preload, ...args], { env })).trim().split('\n');
	const seconds = (performance.now() - started) / 1000;
	return { seconds, megabytes: Number(lines.pop()) / 1024, printed: lines.join('\n').trim() };
}

/** Takes turns among the contenders, so that a slow minute hits them alike. Gives medians. */
async function compare(contenders, runs = RUNS) {
	const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
	for (let round = 0; round < runs; round++) {
		for (const [name, measure] of Object.entries(contenders)) samples[name].push(await measure());
	}
	return Object.entries(samples).map(([name, results]) => {
		const medianOf = (key) => [key, median(results.map((result) => result[key]))];
		const figures = Object.keys(results[0]).filter((key) => typeof results[0][key] === 'number');
		const medians = Object.fromEntries(figures.map(medianOf));
		const { seconds, megabytes } = medians;
		console.log(
			`${name.padEnd(44)}${seconds.toFixed(3).padStart(9)} s${megabytes.toFixed(0).padStart(7)} MB`,
		);
		return medians;
	});
}

function target(what, value, { atMost = Infinity, atLeast = -Infinity }) {
	const bound = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
	const verdict = value <= atMost && value >= atLeast ? 'met' : 'MISSED';
	console.log(`  ${what}: ${Number(value.toFixed(2))} (${bound}: ${verdict})`);
}

/** A fast wrong answer is no result. */
function assertTotal(actual, expected) {
	if (!(Math.abs(actual - expected) < 0.01 + expected * 1e-12)) {
		throw new Error(`The total is ${actual}, and should be ${expected}.`);
	}
}

/** Another process's memory in MB, on Linux: VmRSS for now, VmHWM for its peak. */
function memoryOf(pid, field) {
	const status = fs.readFileSync(`/proc/${pid}/status`, 'utf8');
	return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)[1]) / 1024;
}

module.exports = { assertTotal, compare, measureProcess, median, memoryOf, program, target };
