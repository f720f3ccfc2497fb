import type { IDataObject, IExecuteFunctions } from 'n8n-workflow';
import type { Catalog } from '../../../core/workflows/catalog/types';
import { ClearsightError } from '../../../core/common/errors';
import { cloneJson } from '../../../core/common/json';
import type { InstanceClient } from '../../../core/workflows/instance/types';
import { hostCatalog } from '../catalog';
import { instanceClient } from '../instance';

/** A model often answers with its JSON in a code fence. */
const CODE_FENCE = /^```\w*\s([^]*)```$/;

/** One item's parameters, and what the host has for it. */
export class Call {
	constructor(
		readonly context: IExecuteFunctions,
		readonly itemIndex: number,
	) {}

	get<T>(name: string, fallback?: T): T {
		return this.context.getNodeParameter(name, this.itemIndex, fallback ?? null) as T;
	}

	/** An expression may give a number where an ID is wanted, or nothing. */
	text(name: string): string {
		const value = this.context.getNodeParameter(name, this.itemIndex, '', { extractValue: true });
		return String(value ?? '').trim();
	}

	/** Text when typed, and a value when an expression gives it. Undefined when left empty. */
	async json<T>(name: string, label: string): Promise<T | undefined> {
		const value = this.get<unknown>(name) ?? '';
		if (typeof value !== 'string') return cloneJson(value) as T;
		if (value.trim() === '') return undefined;
		const { parseJsonText } = await import('../../../core/common/json-text');
		const text = CODE_FENCE.exec(value.trim())?.[1] ?? value;
		const advice = 'Correct it, or give an expression whose value is the object itself.';
		return parseJsonText(text, `"${label}"`, advice) as T;
	}

	async requiredJson<T>(name: string, label: string): Promise<T> {
		const value = await this.json<T>(name, label);
		if (value === undefined) throw new ClearsightError(`"${label}" is empty.`, 'Give it as JSON.');
		return value;
	}

	/** Names given as a list, or separated by commas. */
	list(name: string): string[] {
		const value = this.get<unknown>(name) ?? '';
		const entries = Array.isArray(value) ? value.map(String) : String(value).split(',');
		return entries.flatMap((entry) => entry.trim() || []);
	}

	options(): IDataObject {
		return this.get('options', {});
	}

	limit(): number | undefined {
		return this.get('returnAll', false) ? undefined : this.get<number>('limit');
	}

	client(): Promise<InstanceClient> {
		return instanceClient(this.context, this.itemIndex);
	}

	catalog(): Promise<Catalog> {
		return hostCatalog(this.context);
	}
}
