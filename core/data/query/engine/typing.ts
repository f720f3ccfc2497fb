import type { Kind, Typing } from '../formula/kinds';
import { mistake } from '../formula/mistake';

/** For a formula that reaches the engine unchecked. By then its parts have lost their places. */
export function typingOf(text: string, kindOfColumn: (name: string) => Kind): Typing {
	return {
		kindOf: ({ name }) => kindOfColumn(name),
		fail(_part, problem, advice, code) {
			throw mistake(text, undefined, problem, advice, code);
		},
	};
}
