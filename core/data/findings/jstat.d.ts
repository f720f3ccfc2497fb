declare module 'jstat' {
	/** The regularised incomplete beta function. */
	export function ibeta(x: number, a: number, b: number): number;
}
