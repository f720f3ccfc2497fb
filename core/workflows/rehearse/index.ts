export { replayGate } from './gate';
export { rehearseWorkflow } from './rehearse';
export type * from './types';
