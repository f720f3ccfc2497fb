import { compare } from './compare.operation';
import { edit } from './edit.operation';

export const json = [edit, compare];
