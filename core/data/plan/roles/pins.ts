import { ClearsightError } from '../../../common/errors';
import { type Field, type Fields, isTimeAxis } from '../fields';
import type { Roles } from '../../query/types';
import { isUndatedPeriod } from './date';
import { MOST_DIMENSIONS } from './dimensions';

/** Roles as columns. Undefined is left to the rules, and null is "none". */
export interface Pins {
	measure?: Field | null;
	date?: Field | null;
	dimensions?: Field[];
	secondary?: Field[];
	ignore: Field[];
}

const ROLE_NAMES = [
	'primary_measure',
	'primary_date',
	'dimensions',
	'secondary_measures',
	'ignore',
];

function refuse(message: string, advice: string): never {
	throw new ClearsightError(message, advice, 'invalid_role');
}

/** The roles that are set, so that they can be laid over others. */
export function givenRoles(roles: Partial<Roles> | undefined): Partial<Roles> {
	return Object.fromEntries(Object.entries(roles ?? {}).filter(([, role]) => role !== undefined));
}

export function checkPins(roles: Partial<Roles>, fields: Fields): Pins {
	const unknown = Object.keys(roles).find((role) => !ROLE_NAMES.includes(role));
	if (unknown) refuse(`There is no role "${unknown}".`, `The roles are ${ROLE_NAMES.join(', ')}.`);

	const list = (names: string[] | undefined, role: string, usedAs: string): Field[] | undefined => {
		if (names === undefined) return undefined;
		if (!Array.isArray(names)) refuse(`The role ${role} is not a list.`, 'Give a list of columns.');
		return [...new Set(names.map((name) => fields.get(name, usedAs)))];
	};
	const one = (name: string | null | undefined, usedAs: string): Field | null | undefined =>
		name === undefined || name === null ? name : fields.get(name, usedAs);

	const pins: Pins = {
		measure: one(roles.primary_measure, 'as the primary measure'),
		date: one(roles.primary_date, 'as the primary date'),
		dimensions: list(roles.dimensions, 'dimensions', 'as a dimension'),
		secondary: list(roles.secondary_measures, 'secondary_measures', 'as a secondary measure'),
		ignore: list(roles.ignore, 'ignore', 'to be ignored') ?? [],
	};

	if (
		pins.date &&
		!isTimeAxis(pins.date) &&
		!isUndatedPeriod(pins.date) &&
		pins.date.semantic !== 'empty'
	) {
		refuse(
			`"${pins.date.name}" cannot be the primary date: it does not hold dates.`,
			'Choose a date column, or have this one read as dates.',
		);
	}
	for (const field of [pins.measure, ...(pins.secondary ?? [])]) {
		if (field && !canBeMeasure(field)) {
			refuse(
				`"${field.name}" cannot be a measure: it does not hold numbers.`,
				'Choose a number, yes/no or id column, count the rows, or have this one read as numbers.',
			);
		}
	}
	if (pins.dimensions && pins.dimensions.length > MOST_DIMENSIONS) {
		refuse(
			`${pins.dimensions.length} dimensions are named, and a dashboard has at most ${MOST_DIMENSIONS}.`,
			'Keep the ones that matter most.',
		);
	}
	const used = [pins.measure, pins.date, ...(pins.dimensions ?? []), ...(pins.secondary ?? [])];
	const both = pins.ignore.find((field) => used.includes(field));
	if (both)
		refuse(`"${both.name}" has a role and is also to be ignored.`, 'Remove one of the two.');
	return pins;
}

/** Ids are counted once each, and yes/no columns give a share. */
export function canBeMeasure(field: Field): boolean {
	return field.min !== undefined || ['flag', 'identifier', 'empty'].includes(field.semantic);
}
