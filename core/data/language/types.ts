/** What a figure is, so that every output writes it alike. */
export interface ValueFormat {
	kind: 'number' | 'money' | 'percent' | 'duration' | 'date' | 'time_of_day' | 'text';
	/** An ISO code or a sign. Money without one is written as a plain amount. */
	currency?: string;
	/** Multiplies the figure into a fraction (percent) or seconds (duration). Default 1. */
	scale?: number;
	/** Written after a plain number, such as "kg". Of a duration, the largest unit to use. */
	unit?: string;
}

/** What one row is, in lower case: "order" and "orders". */
export interface Noun {
	one: string;
	many: string;
}
