import { remove } from './delete.operation';
import { get } from './get.operation';
import { getAll } from './get-all.operation';
import { getOutput } from './get-output.operation';
import { retry } from './retry.operation';
import { stop } from './stop.operation';

export const execution = [getAll, get, getOutput, retry, stop, remove];
