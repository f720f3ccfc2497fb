import { upgradeWorkflow } from '../upgrade';
import type { UpgradeResult } from '../upgrade/types';
import { readForChange, saveWorkflow } from './save';
import type { InstanceClient, SaveOptions, SaveResult } from './types';

/** Upgrades a workflow's draft for n8n 3, and saves it. */
export async function applyUpgrade(
	client: InstanceClient,
	id: string,
	options: SaveOptions,
): Promise<SaveResult & Omit<UpgradeResult, 'workflow'>> {
	const before = await readForChange(client, id, options);
	const { workflow, ...report } = upgradeWorkflow(before, options);
	// A migration that adds an error is not made. An old one may have moved, and look new.
	const saved = await saveWorkflow(client, before, workflow, {}, { ...options, allowErrors: true });
	return { ...saved, ...report };
}
