import { randomUUID } from 'node:crypto';
import { BASE_PACKAGE } from '../../catalog';
import { ClearsightError } from '../../../common/errors';
import type { Operation } from '../../edit/types';
import { createWorkflow } from '../create';
import { getCredential } from '../credentials';
import type {
	CheckOptions,
	InstanceClient,
	SaveOptions,
	SaveResult,
	StoredWorkflow,
} from '../types';
import { publishedVersion, readWorkflow, requirePublished } from '../workflows';
import { fieldFor, type FormInput, formInputs, valueFor } from './inputs';
import { type Branding, introduction, literal, resultTable, styleSheet } from './look';

export interface FormOptions extends Branding, CheckOptions, Pick<SaveOptions, 'draftsOnly'> {
	/** Default: true. */
	publish?: boolean;
	/** The last part of the form's address. Default: one that cannot be guessed. */
	path?: string;
	/** Names of inputs that may be left empty. */
	optionalInputs?: string[];
	/** Also ask for a file, which the sub-workflow gets as the binary field `File`. */
	fileUpload?: boolean;
	/** A Basic Auth credential that visitors must sign in with. */
	basicAuthCredentialId?: string;
}

export interface FormResult extends SaveResult {
	formUrl: string;
	fields: FormInput[];
}

const FILE_LABEL = 'File';
const RUN = 'Run Workflow';
const FIRST_FILES = `Object.keys($('${RUN}').first().binary ?? {})`;

/** Creates a workflow of its own in front of a sub-workflow, which is left as it is. */
export async function publishAsForm(
	client: InstanceClient,
	id: string,
	options: FormOptions,
): Promise<FormResult> {
	const { catalog, allowErrors, draftsOnly, publish = true, fileUpload } = options;
	const draft = await readWorkflow(client, id);
	const needsPublished = publish && draft.activeVersionId !== undefined;
	const target = needsPublished
		? requirePublished(
				draft,
				'Publish it first: n8n publishes a caller only after its sub-workflow.',
			)
		: (publishedVersion(draft) ?? draft);
	const fields = formInputs(target, options.optionalInputs ?? [], fileUpload ? [FILE_LABEL] : []);
	if (fields.length === 0 && !fileUpload) {
		throw new ClearsightError(
			`"${target.name}" declares no inputs, so its form would be empty`,
			'Declare them in its trigger, or have the form ask for a file.',
		);
	}
	const path = options.path?.trim() || randomUUID();
	if (!/^[\w-]+$/.test(path)) {
		throw new ClearsightError(
			`"${path}" cannot be a form's path`,
			'Use letters, digits and hyphens.',
		);
	}
	const title = options.title || target.name;
	const trigger = await formTrigger(client, fields, { ...options, title, path });
	const operations = [trigger, runNode(target, fields), ...replies({ ...options, title })];
	const creation = {
		name: `${title} (Form)`.slice(0, 128),
		operations,
		catalog,
		allowErrors,
		draftsOnly,
		publish,
	};
	const { applied, failed, changes, ...result } = await createWorkflow(client, undefined, creation);
	return { ...result, formUrl: `${client.baseUrl}/form/${path}`, fields };
}

function add(
	name: string,
	type: string,
	typeVersion: number,
	parameters: object,
	rest?: object,
): Operation {
	return {
		type: 'addNode',
		node: { name, type: `${BASE_PACKAGE}.${type}`, typeVersion, parameters, ...rest },
	};
}

async function formTrigger(
	client: InstanceClient,
	fields: FormInput[],
	options: FormOptions & { title: string },
): Promise<Operation> {
	const id = options.basicAuthCredentialId;
	const login = id ? await getCredential(client, id, { includeUsage: false }) : undefined;
	if (login && login.type !== 'httpBasicAuth') {
		throw new ClearsightError(
			`"${login.name}" is not a Basic Auth credential`,
			'Choose one that is.',
		);
	}
	const upload = {
		fieldLabel: FILE_LABEL,
		fieldType: 'file',
		multipleFiles: false,
		requiredField: true,
	};
	const parameters = {
		...(login && { authentication: 'basicAuth' }),
		formTitle: literal(options.title),
		formDescription: introduction(options),
		formFields: { values: [...fields.map(fieldFor), ...(options.fileUpload ? [upload] : [])] },
		options: {
			path: options.path,
			buttonLabel: literal(options.buttonLabel || 'Submit'),
			appendAttribution: false,
			customCss: styleSheet(options),
		},
	};
	const credentials = login && { httpBasicAuth: { id: login.id, name: login.name } };
	return add('Form', 'formTrigger', 2.3, parameters, { credentials });
}

function runNode({ id, name }: StoredWorkflow, fields: FormInput[]): Operation {
	const schema = fields.map((field) => ({
		id: field.name,
		displayName: field.name,
		required: false,
		defaultMatch: false,
		display: true,
		...(field.type !== 'any' && { type: field.type }),
	}));
	const value = Object.fromEntries(fields.map((field) => [field.name, valueFor(field)]));
	const parameters = {
		workflowId: { __rl: true, mode: 'list', value: id, cachedResultName: literal(name) },
		workflowInputs: {
			mappingMode: 'defineBelow',
			value,
			schema,
			matchingColumns: [],
			attemptToConvertTypes: true,
		},
	};
	// Without any output, the visitor would never reach a last page.
	return add(RUN, 'executeWorkflow', 1.3, parameters, { alwaysOutputData: true });
}

/** The result as a table, with the files of its first item as a download if it made any. */
function replies(branding: Branding & { title: string; fileUpload?: boolean }): Operation[] {
	const page = {
		operation: 'completion',
		completionTitle: literal(branding.title),
		completionMessage: resultTable(RUN),
		options: { customCss: styleSheet(branding) },
	};
	// The visitor's own upload is often passed along, and is no result.
	const files = branding.fileUpload
		? `${FIRST_FILES}.filter((name) => name !== '${FILE_LABEL}')`
		: FIRST_FILES;
	const hasFiles = {
		leftValue: `={{ ${files}.length > 0 }}`,
		operator: { type: 'boolean', operation: 'true' },
	};
	const download = {
		...page,
		respondWith: 'returnBinary',
		inputDataFieldName: `={{ ${files}.join(',') }}`,
	};
	return [
		add('Has Files', 'if', 2.2, { conditions: { conditions: [hasFiles] } }, { executeOnce: true }),
		add('Download', 'form', 2.3, download),
		add('Result', 'form', 2.3, page),
		{ type: 'addConnection', source: 'Form', target: RUN },
		{ type: 'addConnection', source: RUN, target: 'Has Files' },
		{ type: 'addConnection', source: 'Has Files', target: 'Download', branch: 'true' },
		{ type: 'addConnection', source: 'Has Files', target: 'Result', branch: 'false' },
	];
}
