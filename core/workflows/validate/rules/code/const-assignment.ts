import { bindingsOf } from '../../model/bindings';
import { guardOf } from '../../model/uses';
import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';

export const constAssignment: Rule = {
	id: 'const-assignment',
	category: 'code',
	severity: 'error',
	type: 'invalid_expression',
	docs: 'Code that assigns to a `const`. The node fails on that line. It is a warning where the line is not always reached, or its failure is caught.',
	example: 'let total = 0;\nfor (const item of $input.all()) total += item.json.amount;',
	code(script, { report }) {
		if (!script.source.includes('const')) return;
		for (const { isConstant, assigned } of new Set(bindingsOf(script).values())) {
			if (!isConstant || assigned.length === 0) continue;
			const sure = assigned.find(
				({ name, path }) => guardOf(name, path, path.length - 1) === 'none',
			);
			const { name } = sure ?? assigned[0];
			report({
				message: `${placeIn(script, (name.start as number) - script.shift)} assigns to ${quote(name.name)}, which is a const, so it fails there. Declare it with let.`,
				severity: sure ? 'error' : 'warning',
			});
		}
	},
};
