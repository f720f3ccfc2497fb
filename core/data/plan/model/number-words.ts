/** "One" is left out: it is more often a pronoun than a figure. */
export const NUMBER_WORD =
	/\b(two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(thir|four|fif|six|seven|eigh|nine)teen|(twen|thir|for|fif|six|seven|eigh|nine)ty|hundreds?|thousands?|millions?|billions?|dozens?|half|halv(e[ds]?|ing)|twice|(doubl|tripl|quadrupl)(e[ds]?|ing)|(a|one)[ -](third|quarter of|fifth|tenth|percent)|\w+fold)\b/gi;
