import { node, setFields } from '../../build';
import type { Cases } from '../types';
import {
	ada,
	byName,
	classifier,
	failing,
	graph,
	http,
	isNamed,
	js,
	list,
	loop,
	merge,
	rows,
	split,
} from './parts';

/** It fails in round 8, which ends a run that nothing else would. */
const fuse = (name = 'It') =>
	setFields(name, { name: "={{ $runIndex < 8 ? 'Ada' : $('Fuse blown').item }}" });
const RAN_ON = { fails: /Referenced node doesn't exist/ };
const pause = node('Pause', 'wait', 1.1, { amount: 0.01 });
const untilThird = setFields('Count', { name: "={{ $runIndex < 2 ? 'Ada' : 'Bo' }}" });
const tags = split('Tags', 'tags');
const NESTED = 'Start>Rows>Outer.1>Tags>It.1>Work>It It>Outer';
const SIDES = 'Start>Data>Check>Yes>It>After Check.1>No>It:1';
const check = isNamed('Check', 'Ada');
const join = (parameters, version = 3.2) => merge(parameters, version, 'It');
const CHOOSE = { mode: 'chooseBranch' };
const BY_POSITION = { mode: 'combine', combineBy: 'combineByPosition' };
const BY_NAME = { mode: 'combine', fieldsToMatchString: 'name' };
const STOPS = { neverRuns: 'After' };

export const loops: Cases = {
	'endless-loop': {
		valid: {
			'polling until done': graph(
				'Start>Count>Check>Pause>Poll>Count',
				untilThird,
				check,
				pause,
				http('Poll'),
			),
			'a Filter in the cycle': graph(
				'Start>Count>Keep>Count',
				untilThird,
				isNamed('Keep', 'Ada', 'filter'),
			),
			'a Switch with no fallback': graph('Start>Count>Route>Count', untilThird, byName(['Ada'])),
			'code that runs dry': graph(
				'Start>It>It',
				js('It', 'return $runIndex < 2 ? [{ a: 1 }] : [];'),
			),
			'a retry on the error output': graph(
				'Start>Call.1>Pause>Call',
				http('Call', {}, { onError: 'continueErrorOutput' }),
				pause,
			),
			'a loop with an empty body': graph('Start>Rows>It.1>It', rows, loop('It')),
			'a done that never fires': graph('Start>Rows>It>It It.1>Work', rows, loop('It')),
			'a Split Out that runs dry': graph(
				'Start>It>Split>It',
				js('It', 'return [{ people: $runIndex < 2 ? [1] : [] }];'),
				split(),
			),
		},
		invalid: {
			'polling with no test': {
				workflow: graph('Start>It>Poll>Pause>It', fuse(), http('Poll'), pause),
				says: '"It", "Poll", "Pause" lead back',
				n8n: RAN_ON,
			},
			'a node linked to itself': {
				workflow: graph('Start>It>It', fuse()),
				says: 'leads back to itself',
				n8n: RAN_ON,
			},
			'both sides of an If inside': {
				workflow: graph('Start>It>Check>Yes>It Check.1>No>It', fuse(), check),
				says: 'no way out',
				n8n: RAN_ON,
			},
			'a way out that is only a branch': {
				workflow: graph('Start>It>Log It>Again>It', fuse(), js('Again', 'return $input.all();')),
				says: 'no way out',
				n8n: RAN_ON,
			},
			'a Filter that always puts out an item': {
				workflow: graph(
					'Start>Work>It>Work',
					fuse('Work'),
					isNamed('It', 'Bo', 'filter', { alwaysOutputData: true }),
				),
				says: 'Always Output Data',
				n8n: RAN_ON,
			},
			'a loop that is always reset': {
				workflow: graph('Start>Rows>It>Work>It', rows, loop('It', '={{ true }}', 2), fuse('Work')),
				says: 'always reset',
				n8n: RAN_ON,
			},
			'done linked back': {
				workflow: graph('Start>Rows>It.1>Work>It It>Next>It', rows, loop('It'), fuse('Next')),
				says: 'no way out',
				n8n: RAN_ON,
			},
		},
	},
	'loop-reset': {
		valid: {
			'reset for new items': graph(
				NESTED,
				rows,
				loop('Outer'),
				tags,
				loop('It', '={{ $prevNode.name === "Tags" }}'),
			),
			'one loop after another': graph(
				'Start>Rows>Outer.1>Step>Outer Outer>It.1>Work>It',
				rows,
				loop('Outer'),
				loop('It'),
			),
			'an outer loop of one item': graph(
				'Start>List>Outer.1>Split>It.1>Work>It It>Outer',
				list,
				loop('Outer'),
				split(),
				loop('It'),
			),
			'after the way out of a cycle': graph(
				'Start>Count>Check>Count Check.1>Rows>It.1>Work>It',
				untilThird,
				check,
				rows,
				loop('It'),
			),
		},
		invalid: {
			'in another loop': {
				workflow: graph(NESTED, rows, loop('Outer'), tags, loop('It')),
				says: '$prevNode.name === "Tags"',
				n8n: { runs: { Tags: 3, Work: 2 } },
			},
			'of version 2': {
				workflow: graph(
					'Start>Rows>Outer>Tags>It>Work>It It.1>Outer',
					rows,
					loop('Outer', undefined, 2),
					tags,
					loop('It', false, 2),
				),
				says: 'never reset',
				n8n: { runs: { Tags: 3, Work: 2 } },
			},
			'in a cycle of pages': {
				workflow: graph(
					'Start>Count>Check>Rows>It.1>Work>It It>Count',
					untilThird,
					check,
					rows,
					loop('It'),
				),
				says: 'never reset',
				n8n: { runs: { Rows: 2, Work: 3 } },
			},
			'on a branch off a loop': {
				workflow: graph(
					'Start>Rows>Outer.1>Tags>It.1>Work>It Outer.1>Back>Outer',
					rows,
					loop('Outer'),
					tags,
					loop('It'),
				),
				says: 'never reset',
				n8n: { runs: { Tags: 3, Work: 2 } },
			},
			'always reset, with something on done': {
				workflow: graph(
					'Start>Rows>It.1>Count>Check>It It>After',
					rows,
					loop('It', true),
					untilThird,
					check,
				),
				says: '"done"',
				n8n: STOPS,
			},
		},
	},
	'starved-merge': {
		valid: {
			'two branches that both run': graph(
				'Start>Data>Yes>It>After Data>No>It:1',
				ada,
				join(CHOOSE),
			),
			'items on both sides': graph(SIDES.replace('Data', 'Rows'), rows, check, join(CHOOSE)),
			'unpaired items included': graph(
				SIDES,
				ada,
				check,
				join({ ...BY_POSITION, options: { includeUnpaired: true } }),
			),
			'everything kept': graph(SIDES, ada, check, join({ ...BY_NAME, joinMode: 'keepEverything' })),
			'by position in version 2': graph(
				SIDES,
				ada,
				check,
				join({ mode: 'combine', combinationMode: 'mergeByPosition' }, 2.1),
			),
			'a Switch that sends to all': graph(
				SIDES.replaceAll('Check', 'Route'),
				ada,
				byName(['Ada', 'Ada'], { allMatchingOutputs: true }),
				join(CHOOSE),
			),
			'both sides on one input': graph(
				'Start>Data>Check>It>After Check.1>It Data>It:1',
				ada,
				check,
				join(CHOOSE),
			),
		},
		invalid: {
			'the outputs of a Switch': {
				workflow: graph(
					SIDES.replaceAll('Check', 'Route'),
					ada,
					byName(['Ada', 'Bo']),
					join(BY_POSITION),
				),
				says: 'outputs of "Route"',
				n8n: STOPS,
			},
			'success and error': {
				workflow: graph('Start>Call>It>After Call.1>It:1', failing, join(CHOOSE, 2.1)),
				says: 'outputs of "Call"',
				n8n: STOPS,
			},
			'matching fields': {
				workflow: graph(SIDES, ada, check, join(BY_NAME)),
				says: 'append',
				n8n: STOPS,
			},
			'all combinations': {
				workflow: graph(SIDES, ada, check, join({ mode: 'combine', combineBy: 'combineAll' })),
				says: 'combines',
				n8n: STOPS,
			},
			'the categories of a classifier': {
				workflow: graph('Start>Sort>It>After Sort.1>It:1 Model~Sort', classifier(), join(CHOOSE)),
				says: 'outputs of "Sort"',
			},
			'two triggers': {
				workflow: graph(
					'Start>It>After Daily>It:1',
					node('Daily', 'scheduleTrigger', 1.2),
					join(CHOOSE),
				),
				says: 'different triggers',
				n8n: STOPS,
			},
			'one input outside the loop': {
				workflow: graph(
					'Start>Data>It:1 Start>Rows>Each.1>It>Each Each>After',
					ada,
					rows,
					loop('Each'),
					join(BY_POSITION),
				),
				says: 'second round',
				n8n: STOPS,
			},
		},
	},
};
