export { fixWorkflow } from './fix';
export { RULES } from './rules';
export { PROFILES } from './select';
export { validateNode, validateWorkflow } from './validate';
