export { diffWorkflows } from './diff';
export { diffMarkdown } from './markdown';
export type * from './types';
