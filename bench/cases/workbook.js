const { compare, measureProcess, program, target } = require('../lib/measure');
const { measureCommand, ordersFile } = require('../lib/orders');

module.exports = async () => {
	const orders = ordersFile(100_000, 'xlsx');
	const [ours, sheetjs] = await compare({
		'clearsight dashboard': () => measureCommand(orders),
		'SheetJS: read only': () => measureProcess([program('sheetjs'), orders.file]),
	});
	target("Times SheetJS's time", ours.seconds / sheetjs.seconds, { atMost: 1.3 });
};
