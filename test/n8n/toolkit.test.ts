import { useChatServer } from '../support/chat-server';
import { useJsonServer } from '../support/json-server';
import { useN8n } from '../support/n8n';
import { templateLibrary } from '../support/templates';
import { agentTests } from './toolkit/agent';
import { boundaryTests } from './toolkit/boundaries';
import { chatTests } from './toolkit/chats';
import { useAgents } from './toolkit/harness';
import { mcpTests } from './toolkit/mcp';
import { nodeToolTests } from './toolkit/node-tools';

const n8n = useN8n();
const agents = useAgents(n8n, useChatServer(), useJsonServer(templateLibrary));

describe('an AI Agent', () => agentTests(n8n, agents));
describe('what a call cannot do', () => boundaryTests(n8n, agents));
describe('the chat examples', () => chatTests(n8n, agents));
describe('the MCP server example', () => mcpTests(n8n, agents));
describe('the other nodes as tools', () => nodeToolTests(n8n, agents));
