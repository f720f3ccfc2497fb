import { BASE_PACKAGE } from '../../catalog';
import type { Workflow } from '../../catalog/workflow';
import { ClearsightError } from '../../../common/errors';
import { isRecord } from '../../../common/records';
import { nodesOf, uniqueName } from '../../edit/nodes';
import { valueAt } from '../../edit/path';
import { parseBody } from '../errors';

/** One input of a sub-workflow, and the field of the form that asks for it. */
export interface FormInput {
	name: string;
	/** `string`, `number`, `boolean`, `array`, `object` or `any`. */
	type: string;
	label: string;
	required: boolean;
}

// What n8n's trigger shows until someone changes it.
const DEFAULT_EXAMPLE =
	'{"aField":"a string","aNumber":123,"thisFieldAcceptsAnyType":null,"anArray":[]}';

function declaredInputs(workflow: Workflow): { name: string; type?: string }[] {
	const trigger = nodesOf(workflow).find(
		({ type, disabled }) => type === `${BASE_PACKAGE}.executeWorkflowTrigger` && !disabled,
	);
	if (!trigger) {
		throw new ClearsightError(
			`"${workflow.name}" is not a sub-workflow`,
			'Start it with the trigger "When Executed by Another Workflow", and declare its inputs there.',
			'not_a_sub_workflow',
		);
	}
	const { inputSource = 'workflowInputs', jsonExample = DEFAULT_EXAMPLE } = trigger.parameters;
	if (trigger.typeVersion < 1.1 || inputSource === 'passthrough') return [];
	if (inputSource === 'workflowInputs') {
		const values = valueAt(trigger.parameters, ['workflowInputs', 'values']);
		return Array.isArray(values) ? values.filter((input) => input?.name) : [];
	}
	const example = typeof jsonExample === 'string' ? parseBody(jsonExample) : jsonExample;
	return Object.entries(isRecord(example) ? example : {}).map(([name, value]) => ({
		name,
		type: value === null ? 'any' : Array.isArray(value) ? 'array' : typeof value,
	}));
}

/** `customerEmail` and `customer_email` read "Customer email". Nothing in a label is syntax to n8n. */
function labelOf(name: string): string {
	const words = name
		.replace(
			/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu,
			(_, last: string, first: string) => `${last} ${first.toLowerCase()}`,
		)
		.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
		.replace(/[^\p{L}\p{M}\p{N}()%?/€£]+/gu, ' ')
		.trim();
	return words.charAt(0).toUpperCase() + words.slice(1) || 'Value';
}

export function formInputs(
	workflow: Workflow,
	optional: string[],
	takenLabels: string[],
): FormInput[] {
	const declared = declaredInputs(workflow);
	const unknown = optional.find((name) => !declared.some((input) => input.name === name));
	if (unknown) {
		throw new ClearsightError(
			`"${workflow.name}" has no input "${unknown}"`,
			`Its inputs are: ${declared.map(({ name }) => name).join(', ') || 'none'}.`,
		);
	}
	const labels = new Set(takenLabels);
	return declared.map(({ name, type = 'string' }) => {
		const label = uniqueName(labelOf(name), labels);
		labels.add(label);
		return { name, type, label, required: !optional.includes(name) };
	});
}

export function fieldFor({ name, type, label, required }: FormInput): Record<string, unknown> {
	const field = { fieldLabel: label, requiredField: required };
	if (type === 'boolean') {
		const values = [{ option: 'Yes' }, { option: 'No' }];
		return { ...field, fieldType: 'dropdown', fieldOptions: { values } };
	}
	if (type === 'array' || type === 'object') {
		const example = type === 'array' ? '["a", "b"]' : '{"key": "value"}';
		return { ...field, fieldType: 'textarea', placeholder: `JSON, such as ${example}` };
	}
	// n8n turns a number field that is left empty into 0, so an optional one is asked for as text.
	if (type === 'number')
		return required ? { ...field, fieldType: 'number' } : { ...field, placeholder: 'A number' };
	return /e-?mail(_?address)?$/i.test(name) ? { ...field, fieldType: 'email' } : field;
}

/** The expression that reads an input from the submitted form. An empty field is null. */
export function valueFor({ type, label }: FormInput): string {
	const answer = `$json[${JSON.stringify(label)}]`;
	const value = type === 'boolean' ? `${answer} === 'Yes'` : answer;
	return `={{ (${answer} ?? '') === '' ? null : ${value} }}`;
}
