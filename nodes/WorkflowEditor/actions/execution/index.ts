import { remove } from './delete.operation';
import { get } from './get.operation';
import { getAll } from './get-all.operation';

export const execution = [getAll, get, remove];
