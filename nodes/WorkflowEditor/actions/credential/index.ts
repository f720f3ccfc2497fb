import { create } from './create.operation';
import { remove } from './delete.operation';
import { get } from './get.operation';
import { getAll } from './get-all.operation';
import { getSchema } from './get-schema.operation';
import { update } from './update.operation';

export const credential = [getAll, get, getSchema, create, update, remove];
