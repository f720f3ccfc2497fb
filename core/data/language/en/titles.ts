/** A planned chart's title, and why it has its form. */
export const titles = {
	by: '{measures} by {x}',
	byTwo: '{measures} by {x} and {split}',
	shareBy: 'Share of {measures} by {x}',
	distribution: 'Distribution of {measure}',
	against: '{up} against {across}',
	againstBy: '{up} against {across} by {x}',
	stages: 'From {first} to {last}',
	andOthers: '{first} and {count, number} Others',

	answer: 'answer',
	whyLine: 'A line shows whether {measures} went up or down from {period} to {period}.',
	whyLines:
		'Lines on one scale show whether they rise and fall together from {period} to {period}.',
	whyLayers: 'The layers add up to the whole, and show which {split} is behind each rise or fall.',
	whyDonut: 'A few parts make up the whole, so a donut shows the share of each {x}.',
	whyInOrder: 'Bars in their natural order show the change in {measures} from one {x} to the next.',
	whyRankedParts:
		'Ranked bars show which {x} leads in {measures}, and how far the rest are behind.',
	whyRanked: 'Ranked bars show where {measures} is highest and lowest.',
	whySplitBars: 'Bars side by side show whether {split} matters alike in each {x}.',
	whyPairedBars: 'Bars side by side show the gap between them for each {x}.',
	whyHeatmap: 'Shading shows which pairs of {x} and {split} stand out.',
	whyFunnel: 'The stages follow each other, so the narrowing shows where most drop away.',
	whyScatter: 'A dot for each {x} shows how closely the two move together.',
	whyHistogram:
		'An average hides the spread: this shows which values are usual, and which are rare.',
} as const;
