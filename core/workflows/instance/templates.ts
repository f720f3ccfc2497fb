import type { Workflow } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import { redactValue } from '../../common/secrets';
import { nodesOf } from '../edit/nodes';
import { hasStatus } from './errors';
import { checkedAddress, requestJson, segment, type Server, unexpectedReply } from './http';
import type { HttpOptions } from './types';

/** Has no field for an API key, so none can be sent to it. */
export interface TemplateSource extends HttpOptions {
	/** As in `N8N_TEMPLATES_HOST`. Default: n8n's own library. */
	host?: string;
}

export interface TemplateSummary {
	id: number | string;
	name: string;
	description: string;
	author: string | null;
	views: number | null;
	nodeTypes: string[];
}

export interface Template extends TemplateSummary {
	/** Without credentials, pinned data or secrets. */
	workflow: Workflow;
}

export interface TemplateQuery {
	query?: string;
	category?: string;
	/** A full node type. */
	nodeType?: string;
	/** Default: 20. */
	limit?: number;
}

interface Listing {
	id: number | string;
	name: string;
	description?: string | null;
	totalViews?: number;
	user?: { username?: string };
	nodes?: { name: string }[];
	workflow?: Workflow;
}

const N8N_LIBRARY = 'https://api.n8n.io/api';
const LARGEST_PAGE = 100;
const SHORT_DESCRIPTION = 300;

function serverOf({ host, transport, timeoutSeconds, signal }: TemplateSource): Server {
	const baseUrl = checkedAddress(host || N8N_LIBRARY, 'The template host');
	return { label: 'The template library', baseUrl, transport, timeoutSeconds, signal };
}

function summarize(listing: Listing): TemplateSummary {
	const types = listing.workflow
		? nodesOf(listing.workflow).map(({ type }) => type)
		: listing.nodes?.map(({ name }) => name);
	return {
		id: listing.id,
		name: listing.name,
		description: listing.description ?? '',
		author: listing.user?.username ?? null,
		views: listing.totalViews ?? null,
		nodeTypes: [...new Set(types)].filter((type) => !String(type).endsWith('.stickyNote')),
	};
}

/** Free templates only, since the others cannot be fetched. */
export async function searchTemplates(
	source: TemplateSource,
	{ query: search, category, nodeType: nodes, limit = 20 }: TemplateQuery = {},
): Promise<TemplateSummary[]> {
	const server = serverOf(source);
	const rows = Math.min(limit, LARGEST_PAGE);
	const found = new Map<Listing['id'], TemplateSummary>();
	for (let page = 1; found.size < limit; page++) {
		const query = { search, category, nodes, price: 0, rows, page };
		const reply = await requestJson<{ workflows?: Listing[] } | null>(
			server,
			'GET',
			'/templates/search',
			{ query },
		);
		if (!Array.isArray(reply?.workflows)) throw unexpectedReply(server, '/templates/search');
		const known = found.size;
		for (const listing of reply.workflows) {
			const summary = summarize({ ...listing, workflow: undefined });
			found.set(listing.id, {
				...summary,
				description: summary.description.slice(0, SHORT_DESCRIPTION),
			});
		}
		if (reply.workflows.length < rows || found.size === known) break;
	}
	return [...found.values()].slice(0, limit);
}

/** The template as its author left it. One route has its description, the other is for importing. */
export async function fetchTemplate(
	source: TemplateSource,
	id: string | number,
): Promise<Listing & { workflow: Workflow }> {
	const read = <T>(route: string): Promise<T | undefined> =>
		requestJson<T>(serverOf(source), 'GET', `${route}/${segment(id, 'template ID')}`).catch(
			(error: unknown) => {
				if (hasStatus(error, 404)) return undefined;
				throw error;
			},
		);
	const importable = await read<Listing>('/workflows/templates');
	const preview = (await read<{ workflow?: Listing }>('/templates/workflows'))?.workflow;
	const listing = { id, name: `Template ${id}`, ...preview, ...importable };
	if (isRecord(listing.workflow) && Array.isArray(listing.workflow.nodes)) {
		return { ...listing, workflow: listing.workflow };
	}
	throw new ClearsightError(
		`The template library has no template ${id}`,
		'Search for its ID.',
		'not_found',
	);
}

/** Keeps nothing that belongs to the author's instance. */
export function withoutAuthorData({ nodes, connections, settings }: Workflow): Workflow {
	const { errorWorkflow, callerIds, ...ownSettings } = settings ?? {};
	return {
		nodes: nodesOf({ nodes }).map(({ credentials, ...node }) => ({
			...node,
			parameters: redactValue(node.parameters ?? {}),
		})),
		connections: connections ?? {},
		...(settings && { settings: ownSettings }),
	};
}

export async function getTemplate(source: TemplateSource, id: string | number): Promise<Template> {
	const listing = await fetchTemplate(source, id);
	return {
		...summarize(listing),
		workflow: { name: listing.name, ...withoutAuthorData(listing.workflow) },
	};
}
