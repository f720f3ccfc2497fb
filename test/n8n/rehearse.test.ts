import { useJsonServer } from '../support/json-server';
import { useN8n } from '../support/n8n';
import { useEditor } from './editor/harness';
import { agentTests } from './rehearse/agent';
import { copyTests } from './rehearse/copy';
import { executionTests } from './rehearse/executions';
import { shop, useStage } from './rehearse/harness';
import { replayTests } from './rehearse/replay';
import { standInTests } from './rehearse/stand-ins';

// Code may load modules here, so that only the rehearsal keeps it from doing so.
const n8n = useN8n({ NODE_FUNCTION_ALLOW_BUILTIN: '*' });
const stage = useStage(n8n, useEditor(n8n), useJsonServer(shop));

describe('a replay', () => replayTests(stage));
describe('stand-ins', () => standInTests(stage));
describe('the temporary copy', () => copyTests(stage));
describe('executions', () => executionTests(stage));
describe('an agent', () => agentTests(stage));
