import type { INodeTypeDescription } from 'n8n-workflow';

/** The node types of one n8n. Types are full names, such as `n8n-nodes-base.slack`. */
export interface Catalog {
	readonly n8nVersion: string | null;
	/** The types that are installed, but that n8n loads only if it is set to. Absent where it is known what it loaded. */
	readonly offByDefault?: readonly string[];
	/** Every type, the generated `…Tool` variants included. */
	types(): readonly string[];
	/** Ascending; empty for an unknown type. */
	versions(type: string): readonly number[];
	/** Without a version: the one that n8n gives a new node. */
	description(type: string, version?: number): INodeTypeDescription | undefined;
}

/** A catalog as it is stored. The generated tool variants are made again when it is read. */
export interface CatalogFile {
	format: 'clearsight-catalog';
	formatVersion: 1;
	n8nVersion: string | null;
	offByDefault?: readonly string[];
	nodes: INodeTypeDescription[];
}
