// Schemas keep to what OpenAI, Anthropic and Gemini all take: no union, reference or open object.
// A schema that is used twice in one tool would become a reference, so these are functions.
import { z } from 'zod/v3';
import { messageOf } from '../common/errors';
import { parseJsonText } from '../common/json-text';
import type { Tool } from './types';

type JsonText = z.ZodEffects<z.ZodString, unknown>;

export function defineTool<Shape extends z.ZodRawShape>(tool: Tool<Shape>): Tool {
	return tool as unknown as Tool;
}

export function optional<Type extends z.ZodTypeAny>(
	type: Type,
	description?: string,
): z.ZodOptional<Type> {
	return description ? type.optional().describe(description) : type.optional();
}

export const text = (description?: string): z.ZodOptional<z.ZodString> =>
	optional(z.string(), description);

export const flag = (description?: string): z.ZodOptional<z.ZodBoolean> =>
	optional(z.boolean(), description);

export const offset = (): z.ZodOptional<z.ZodNumber> => optional(z.number().int().min(0));

/** JSON of any shape, as text. The handler gets it parsed. */
export function json(description: string): JsonText {
	return z
		.string()
		.describe(description)
		.transform((given, context) => {
			try {
				return parseJsonText(given.replace(/^\s*```\w*|```\s*$/g, ''), 'it');
			} catch (error) {
				context.addIssue({ code: 'custom', message: messageOf(error) });
				return z.NEVER;
			}
		});
}
