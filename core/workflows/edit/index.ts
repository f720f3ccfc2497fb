export { applyOperations } from './apply';
export { OPERATIONS } from './operations';
