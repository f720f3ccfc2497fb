import { deploy } from './deploy.operation';
import { getExamples } from './get-examples.operation';
import { getTemplate } from './get-template.operation';
import { search } from './search.operation';

export const template = [search, getTemplate, deploy, getExamples];
