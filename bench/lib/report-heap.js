// Preloaded into n8n. On SIGUSR2, it collects garbage and prints how many MB are still in use.
process.on('SIGUSR2', () => {
	globalThis.gc();
	globalThis.gc();
	const { heapUsed, external } = process.memoryUsage();
	console.log(`In use: ${(heapUsed + external) / 1024 ** 2} MB`);
});
