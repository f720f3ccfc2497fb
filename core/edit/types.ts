export interface Operation {
	type: string;
	[field: string]: unknown;
}
