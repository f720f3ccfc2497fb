import type * as Instance from '../../../core/workflows/instance';
import type { Call } from '../../shared/actions/call';
import type { ActionDescription } from '../../shared/actions/router';

export interface Action extends ActionDescription {
	/** A list becomes one item for each entry. */
	execute(call: Call, core: typeof Instance): Promise<object | object[]>;
}
