import { BASE_PACKAGE } from '../../catalog';
import type { NodeModel } from '../model/types';

/** Under the old `continueOnFail`, and not under `onError`, Set passes over a failing expression. */
export function forgivesExpressions({ type, json }: NodeModel): boolean {
	return type === `${BASE_PACKAGE}.set` && json.continueOnFail === true;
}
