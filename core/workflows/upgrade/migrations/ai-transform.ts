import { base, cannot, codeNode, type Migration } from '../migration';

export const aiTransform: Migration<{ jsCode: string; instructions: string }> = {
	type: base('aiTransform'),
	migrate({ node, values: { jsCode, instructions } }) {
		if (!jsCode) throw cannot('It has no code yet.');
		const notes = [node.notes, instructions].filter(Boolean).join('\n');
		return { successor: codeNode('all', jsCode), settings: notes ? { notes } : {} };
	},
};
