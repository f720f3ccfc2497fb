import { activity } from './activity';
import { audit } from './audit';
import { edit, publish, remove } from './change';
import { fix, validate } from './check';
import { create } from './create';
import { credentials } from './credentials';
import { get, list } from './read';
import { executions, test } from './runs';
import { templates } from './templates';
import { rollBack, versions } from './versions';

export const WORKFLOW_TOOLS = [
	list,
	get,
	validate,
	fix,
	create,
	edit,
	publish,
	test,
	versions,
	rollBack,
	remove,
	templates,
	executions,
	activity,
	audit,
	credentials,
];
