import type { IExecuteFunctions, INodeProperties, INodePropertyOptions } from 'n8n-workflow';
import type { Catalog } from '../../../core/catalog/types';
import { ClearsightError, messageOf } from '../../../core/common/errors';
import type * as Instance from '../../../core/instance';
import type { InstanceClient } from '../../../core/instance/types';
import { hostCatalog } from '../../shared/catalog';
import { instanceClient } from '../../shared/instance';

export interface Action {
	option: INodePropertyOptions & { value: string; action: string; description: string };
	/** The router shows them for this operation only. */
	parameters: INodeProperties[];
	/** A list becomes one item for each entry. */
	execute(call: Call, core: typeof Instance): Promise<object | object[]>;
}

/** One item's parameters, and what the host has for it. */
export class Call {
	constructor(
		readonly context: IExecuteFunctions,
		private readonly itemIndex: number,
	) {}

	get<T>(name: string, fallback?: T): T {
		return this.context.getNodeParameter(name, this.itemIndex, fallback ?? null) as T;
	}

	/** An expression may give a number where an ID is wanted. */
	text(name: string): string {
		const value = this.context.getNodeParameter(name, this.itemIndex, '', { extractValue: true });
		return String(value ?? '');
	}

	/** Undefined when left empty. The parser's message quotes the text, so a secret's is withheld. */
	json<T>(name: string, label: string, { isSecret = false } = {}): T | undefined {
		const value = this.get<unknown>(name) ?? '';
		if (typeof value !== 'string') return value as T;
		let problem: string;
		try {
			return value.trim() === '' ? undefined : JSON.parse(value);
		} catch (error) {
			problem = isSecret ? '' : `: ${messageOf(error)}`;
		}
		throw new ClearsightError(
			`"${label}" is not valid JSON${problem}`,
			'Correct it, or give an expression whose value is the object itself.',
		);
	}

	requiredJson<T>(name: string, label: string, options?: { isSecret: boolean }): T {
		const value = this.json<T>(name, label, options);
		if (value === undefined) throw new ClearsightError(`"${label}" is empty`, 'Give it as JSON.');
		return value;
	}

	/** Names given as a list, or separated by commas. */
	list(name: string): string[] {
		const names = this.text(name).split(',');
		return names.map((each) => each.trim()).filter(Boolean);
	}

	options(): object {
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
