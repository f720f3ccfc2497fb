import { edit } from './edit.operation';

export const json = [edit];
