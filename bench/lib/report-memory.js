// Preloaded into each measured process.
const { isMainThread } = require('node:worker_threads');

if (isMainThread) process.on('exit', () => console.log(`\n${process.resourceUsage().maxRSS}`));
