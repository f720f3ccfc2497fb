const { measureProcess, median, program, target } = require('../lib/measure');
const { ordersFile } = require('../lib/orders');

module.exports = async () => {
	const { printed } = await measureProcess([program('every-format'), ordersFile(1000).file]);
	const [cold, ...warm] = printed.split('\n').map(Number);
	console.log(`1,000 rows to six formats, the first time: ${cold.toFixed(2)} s`);
	target('Seconds, warm', median(warm), { atMost: 1 });
};
