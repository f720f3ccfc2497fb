const { compare, target } = require('../lib/measure');
const { measureCommand, ordersFile } = require('../lib/orders');

module.exports = async () => {
	const [small, large] = [ordersFile(1_000_000), ordersFile(10_000_000)];
	const contenders = {
		'1 million rows': () => measureCommand(small),
		'10 million rows': () => measureCommand(large),
	};
	const [one, ten] = await compare(contenders, 3);
	target('Times the time', ten.seconds / one.seconds, { atMost: 12 });
	target('Times the memory', ten.megabytes / one.megabytes, { atMost: 10 });
};
