import js from '@eslint/js';
import { configs as communityNodes } from '@n8n/eslint-plugin-community-nodes';
import nodesBase from 'eslint-plugin-n8n-nodes-base';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Within a group, a folder of core/ uses only those before it. The halves meet only in the last.
const DASHBOARD_HALF = ['table', 'profile', 'plan', 'dashboard', 'render', 'pipeline'];
const WORKFLOW_HALF = ['catalog', 'edit', 'validate', 'instance'];
const BOTH = ['activity', 'audit', 'tools'];
const CORE = [...DASHBOARD_HALF, ...WORKFLOW_HALF, ...BOTH];

function layer(folder, allowed, withoutN8n) {
	const forbidden = [...CORE.filter((each) => !allowed.includes(each)), 'nodes', 'cli', 'viewer'];
	const patterns = [
		{
			regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
			message: 'Imports run one way: see docs/architecture.md.',
		},
	];
	if (withoutN8n) {
		patterns.push({
			regex: '^(n8n-|@n8n/|@langchain/)',
			message: "The dashboard half loads without n8n's packages.",
		});
	}
	return {
		files: [`core/${folder}/**`],
		rules: { 'no-restricted-imports': ['error', { patterns }] },
	};
}

const layers = (group, below, withoutN8n) =>
	group.map((folder, index) => layer(folder, [...below, ...group.slice(0, index + 1)], withoutN8n));

const n8nRules = communityNodes.recommendedWithoutN8nCloudSupport;

export default tseslint.config(
	{ ignores: ['dist', 'out', '.n8n-host', '.bench', 'coverage'] },
	js.configs.recommended,
	tseslint.configs.recommended,
	{
		languageOptions: { globals: globals.node },
		rules: {
			eqeqeq: 'error',
			'@typescript-eslint/no-unused-vars': [
				'error',
				{ argsIgnorePattern: '^_', ignoreRestSiblings: true },
			],
		},
	},
	{ files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
	{
		files: ['{core,nodes,credentials,cli,viewer}/**/*.ts'],
		rules: {
			'@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
		},
	},
	{ files: ['test/**'], languageOptions: { globals: globals.jest } },

	layer('common', [], true),
	...layers(DASHBOARD_HALF, [], true),
	...layers(WORKFLOW_HALF, [], false),
	...layers(BOTH, [...DASHBOARD_HALF, ...WORKFLOW_HALF], false),

	{ ...n8nRules, files: ['{nodes,credentials}/**/*.ts'] },
	{
		files: ['nodes/**/*.ts'],
		plugins: { 'n8n-nodes-base': nodesBase },
		rules: {
			...nodesBase.configs.nodes.rules,
			// These two ask for the literal 'main', which node-connection-type-literal forbids.
			'n8n-nodes-base/node-class-description-inputs-wrong-regular-node': 'off',
			'n8n-nodes-base/node-class-description-outputs-wrong': 'off',
		},
	},
	{
		files: ['credentials/**/*.ts'],
		plugins: { 'n8n-nodes-base': nodesBase },
		rules: {
			...nodesBase.configs.credentials.rules,
			// For n8n's own repository, where a credential names a page of its docs and not a URL.
			'n8n-nodes-base/cred-class-field-documentation-url-miscased': 'off',
		},
	},
);
