export * from './columns';
export * from './groups';
export * from './time';
