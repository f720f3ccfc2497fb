export const readiness = {
	title: 'Ready for n8n 3',
	rowOne: 'entry',
	rowMany: 'entries',

	workflow: 'Workflow',
	status: 'Status',
	state: 'State',
	node: 'Node',
	subject: 'Affected',
	work: 'Work',
	reason: 'What Changes',
	advice: 'What to Do',
	published: 'Published',
	draft: 'Not published',
	settings: 'Workflow settings',

	ready: 'Ready',
	automatic: 'Upgrades automatically',
	review: 'Needs a check',
	manual: 'Needs work by hand',
	removed: 'n8n 3 removes {node}.',
	runUpgrade: "Run Workflow Editor's Upgrade.",

	workflows: 'Workflows',
	changes: 'Changes',
	kpiReady: 'Ready Now',
	kpiBreaking: 'Published and Will Break',
	kpiAutomatic: 'Upgrade Automatically',
	kpiReview: 'Need a Check',
	kpiManual: 'Need Work by Hand',
	byStatus: 'Workflows by Status',
	byStatusWhy: 'How far the instance has to go.',
	bySubject: 'Changes by Node',
	bySubjectWhy: 'Which of the changes matter here.',
	forPeople: 'What Needs a Person',

	none: 'There are no workflows to check.',
	allReady:
		'{count, plural, one {The one workflow is} other {All # workflows are}} ready for n8n 3.',
	summary:
		'{ready, number} of {count, plural, one {# workflow} other {# workflows}} {ready, plural, one {is} other {are}} ready for n8n 3.',
	summaryAutomatic: '{count, number} can be upgraded automatically.',
	summaryReview: '{count, plural, one {# needs} other {# need}} a check.',
	summaryManual: '{count, plural, one {# needs} other {# need}} work by hand.',
	breaking:
		'{count, plural, one {# published workflow stops} other {# published workflows stop}} working in n8n 3 unless changed: {names}.',
	more: '{count, number} more',

	upgradeTitle: 'Upgrade while still on n8n 2',
	upgradeText:
		"Workflow Editor's Upgrade saves a draft with the old nodes replaced. Rehearse it, and publish it.",
	manualTitle: 'Do the rest by hand',
	manualText: 'Start with the published workflows. The table says what each node needs.',
	packageTitle: 'Keep community nodes loading',
	packageText:
		'Set N8N_UNVERIFIED_PACKAGES_ENABLED=true before updating, or n8n 3 will not load Clearsight.',

	scope:
		"The published version of each workflow was checked, or else its draft. Archived workflows and the server's own settings were not.",
} as const;
