// Each migration's claim, put to real n8n: the old node and its replacement run on the same input.
import { useN8n } from '../support/n8n';
import { codeTests } from './upgrade/code';
import { fileTests } from './upgrade/files';
import { useComparison } from './upgrade/harness';
import { httpToolTests } from './upgrade/http-tool';
import { listTests } from './upgrade/lists';
import { operationTests } from './upgrade/operations';
import { triggerTests } from './upgrade/triggers';

const n8n = useN8n({ NODE_FUNCTION_ALLOW_BUILTIN: 'crypto' });
const compare = useComparison(n8n);

describe('the operations and the tool', () => operationTests(n8n));
describe('Function and Function Item', () => codeTests(n8n, compare));
describe('Item Lists and HTML Extract', () => listTests(compare));
describe('files', () => fileTests(n8n, compare));
describe('triggers', () => triggerTests(n8n, compare));
describe('the HTTP Request tool', () => httpToolTests(n8n, compare));
