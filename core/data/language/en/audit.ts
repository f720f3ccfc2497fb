/** The audit's dashboard. A finding's own message is the validator's, and stays English. */
export const audit = {
	title: 'n8n Audit',
	finding: 'finding',
	findings: 'findings',
	theInstance: '(the instance)',
	severity:
		'{severity, select, critical {Critical} high {High} medium {Medium} low {Low} other {Info}}',
	remedy:
		'{remedy, select, automatic {Automatic} decision {Needs a decision} other {Needs action elsewhere}}',
	'column.Severity': 'Severity',
	'column.Workflow': 'Workflow',
	'column.Node': 'Node',
	'column.Topic': 'Topic',
	'column.Finding': 'Finding',
	'column.Fix': 'Fix',

	nothingFound:
		'The audit checked {workflows, plural, one {# workflow} other {# workflows}} and found nothing.',
	found:
		'The audit checked {workflows, plural, one {# workflow} other {# workflows}} and has {findings, plural, one {# finding} other {# findings}}: {counts}.',
	ofSeverity:
		'{count, number} {severity, select, critical {critical} high {high} medium {medium} low {low} other {for information}}',
	gaps: 'Not checked: {parts}.',
	gap: 'Not checked: {part}. {reason}',
	asOf: '{instance}, as it was on {day} (UTC).',
	inTopic: '{topic}: {count, plural, one {# finding} other {# findings}}.',
	inWorkflows:
		'{topic}: {count, plural, one {# finding} other {# findings}} in {names}{more, plural, =0 {} other { and # more}}.',
	urgent: 'Most Urgent Findings',

	count: 'Findings',
	workflowCount: 'Workflows with Findings',
	automaticCount: 'Fixable Automatically',
	bySeverity: 'Findings by Severity',
	bySeverityWhy: 'How urgent the findings are.',
	byFix: 'Findings by Kind of Fix',
	byFixWhy: 'Who has to act.',
	byTopic: 'Findings by Topic',
	byTopicWhy: 'Which kinds of problem recur.',
	byWorkflow: 'Findings by Workflow',
	byWorkflowWhy: 'Where the work is.',

	'topic.secrets': 'Exposed secrets',
	'topic.errors': 'Will fail',
	'topic.warnings': 'May fail',
	'topic.open': 'No authentication',
	'topic.personal': 'Personal data',
	'topic.unhandled': 'No error handling',
	'topic.unsafe': 'Unsafe input',
	'topic.kept': 'Keeps all run data',
	'topic.credentials': 'Unused credentials',
	'topic.abandoned': 'Abandoned',
	'topic.powerful': 'Powerful nodes',
	'topic.instance': 'Instance',

	'advice.secrets.title': 'Replace the exposed secrets',
	'advice.secrets.text':
		'Have each one reissued, and keep the new one in a credential. Deleting it from the workflow is not enough: old versions and exports still hold it.',
	'advice.errors.title': 'Repair what will fail',
	'advice.errors.text':
		"Start with the published workflows. Workflow Validator's Fix operation makes the repairs that are marked automatic.",
	'advice.open.title': 'Protect the open addresses',
	'advice.open.text':
		'Add authentication to each webhook or form that is not meant for the public.',
	'advice.personal.title': 'Unpin personal data',
	'advice.personal.text':
		'Put made-up values in its place before the workflow is exported or shared.',
	'advice.unhandled.title': 'Choose an error workflow',
	'advice.unhandled.text':
		'One workflow with an Error Trigger can report the failures of all the others.',
	'advice.credentials.title': 'Clear out unused credentials',
	'advice.credentials.text': 'Delete those that nobody needs, and revoke them at their issuers.',
	'advice.abandoned.title': 'Archive abandoned workflows',
	'advice.abandoned.text': 'An archived workflow can be restored.',
} as const;
