import { activity } from './activity';
import { audit } from './audit';
import { edit, publish, remove } from './change';
import { fix, validate } from './check';
import { compare } from './compare';
import { create } from './create';
import { credentials } from './credentials';
import { get, list } from './read';
import { rehearse } from './rehearse';
import { control, executions, test } from './runs';
import { templates } from './templates';
import { upgrade } from './upgrade';
import { rollBack, versions } from './versions';

export const WORKFLOW_TOOLS = [
	list,
	get,
	validate,
	fix,
	upgrade,
	create,
	edit,
	publish,
	test,
	rehearse,
	versions,
	compare,
	rollBack,
	remove,
	templates,
	executions,
	control,
	activity,
	audit,
	credentials,
];
