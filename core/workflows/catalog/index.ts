export { createCatalog, defaultVersion } from './create';
export { exportCatalog } from './file';
export { linksOf, type Edge } from './links';
export { loadCatalog } from './load';
export { AI_PACKAGE, BASE_PACKAGE, packageOf, shortName } from './names';
export {
	resolveParameters,
	withDeclaredType,
	type Field,
	type ResolvedParameters,
	type Scope,
} from './parameters';
export { portsOf, type Port, type Ports } from './ports';
export { isGeneratedTool } from './tool-variants';
export { describeNode } from './describe';
export { findNodeFields } from './describe/find-fields';
export type * from './describe/types';
export { searchNodes, type NodeMatch, type SearchOptions, type SearchResult } from './search';
export { isNeededAndEmpty, mayBeNeeded } from './needs';
