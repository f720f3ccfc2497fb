import type { Rule } from '../../rule';
import { codeBraces } from './code-braces';
import { codeMode } from './code-mode';
import { codeReturn } from './code-return';
import { codeSyntax } from './code-syntax';
import { codeVariable } from './code-variable';
import { constAssignment } from './const-assignment';
import { pythonName } from './python-name';
import { pythonSyntax } from './python-syntax';

export const CODE_RULES: Rule[] = [
	codeBraces,
	codeMode,
	codeReturn,
	codeSyntax,
	codeVariable,
	constAssignment,
	pythonName,
	pythonSyntax,
];
