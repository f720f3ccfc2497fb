import { applyFixes } from './apply-fixes.operation';
import { compare } from './compare.operation';
import { create } from './create.operation';
import { remove } from './delete.operation';
import { edit } from './edit.operation';
import { get } from './get.operation';
import { getAll } from './get-all.operation';
import { getVersion } from './get-version.operation';
import { getVersions } from './get-versions.operation';
import { publishAsForm } from './publish-as-form.operation';
import { rehearse } from './rehearse.operation';
import { rehearseJson } from './rehearse-json.operation';
import { replace } from './replace.operation';
import { rollBack } from './roll-back.operation';
import { test } from './test.operation';
import { upgrade } from './upgrade.operation';

export const workflow = [
	edit,
	getAll,
	get,
	create,
	replace,
	applyFixes,
	upgrade,
	remove,
	getVersions,
	getVersion,
	rollBack,
	compare,
	test,
	rehearse,
	rehearseJson,
	publishAsForm,
];
