// The grammar of the `cron` package, which n8n schedules with.
const PRESETS = /^@(yearly|monthly|weekly|daily|hourly|minutely|secondly|weekdays|weekends)$/;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const DAYS = 'sun mon tue wed thu fri sat'.split(' ');
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const UNITS = [
	{ name: 'second', least: 0, most: 59 },
	{ name: 'minute', least: 0, most: 59 },
	{ name: 'hour', least: 0, most: 23 },
	{ name: 'day of the month', least: 1, most: 31 },
	{ name: 'month', least: 1, most: 12 },
	{ name: 'day of the week', least: 0, most: 7 },
];

/** Why a cron expression is refused, if it is. */
export function cronFault(expression: string): string | undefined {
	const text = expression.toLowerCase();
	if (PRESETS.test(text)) return undefined;
	const fields = text.trim().split(/\s+/);
	if (fields.length !== 5 && fields.length !== 6) return 'it must have 5 fields, or 6 with seconds';
	for (const [index, { name, least, most }] of UNITS.slice(-fields.length).entries()) {
		const ranges = fields[index].replace(/[a-z]{3}/g, numberOf).split(',');
		const isValid = (range: string): boolean => {
			const parts = /^(\d+)(?:-(\d+))?(?:\/(\d+))?$/.exec(range.replace(/^\*/, `${least}-${most}`));
			if (!parts) return false;
			const [, from, to = from, step = 1] = parts;
			return least <= +from && +from <= +to && +to <= most && +step > 0;
		};
		if (!ranges.every(isValid))
			return `the ${name} must be *, or numbers, ranges and steps from ${least} to ${most}`;
	}
	const [day, month, weekday] = fields
		.slice(-3)
		.map((field) => field.replace(/[a-z]{3}/g, numberOf));
	// With a day of the week too, either one is enough.
	return weekday === '*' && Number(day) > DAYS_IN_MONTH[Number(month) - 1]
		? 'that month has no such day'
		: undefined;
}

function numberOf(name: string): string {
	if (MONTHS.includes(name)) return String(MONTHS.indexOf(name) + 1);
	return DAYS.includes(name) ? String(DAYS.indexOf(name)) : name;
}
