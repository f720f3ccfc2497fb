export { fixWorkflow } from './fix';
export { RULES } from './rules';
export { PROFILES } from './types';
export { validateNode, validateWorkflow } from './validate';
