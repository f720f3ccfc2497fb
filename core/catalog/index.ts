export { createCatalog, defaultVersion } from './create';
export { exportCatalog } from './file';
export { linksOf, type Edge } from './links';
export { loadCatalog } from './load';
export { AI_PACKAGE, BASE_PACKAGE, packageOf, shortName } from './names';
export { resolveParameters, type Field, type ResolvedParameters, type Scope } from './parameters';
export { portsOf, type Port, type Ports } from './ports';
export { isGeneratedTool } from './tool-variants';
