export * from '../../scripts/lib/workflows';
