import { loadCatalog, searchNodes, shortName } from '../../../../core/workflows/catalog';
import { describeHost, HOST } from '../../../support/shared';

// Model-labelled: a query, and the nodes that would answer it.
const EVERYDAY = `
slack: slack
send a slack message: slack
google sheets: googleSheets
googleSheets: googleSheets
append a row to a spreadsheet: googleSheets microsoftExcel
send email: emailSend gmail
send mail with gmail: gmail
when a new email arrives: emailReadImap gmailTrigger
http request: httpRequest
call a rest api: httpRequest
webhook: webhook
respond to a webhook: respondToWebhook
run every morning: scheduleTrigger
cron: scheduleTrigger
if: if
set: set
edit fields: set
run javascript: code
python: code
loop over items: splitInBatches
split in batches: splitInBatches
merge two branches: merge
remove duplicates: removeDuplicates
dedupe: removeDuplicates
wait 5 minutes: wait
delay: wait
read a csv file: extractFromFile readWriteFile
extract text from pdf: extractFromFile
convert json to csv: convertToFile
unzip: compression
postgres: postgres
postgresql query: postgres
mysql: mySql
ai agent: agent
openai chat model: lmChatOpenAi
chatgpt: openAi lmChatOpenAi
claude: anthropic lmChatAnthropic
telegram: telegram
telegram trigger: telegramTrigger
when a github issue is opened: githubTrigger
create a jira issue: jira
hubspot contact: hubspot
HubSpot: hubspot
upload a file to google drive: googleDrive
google calendar event: googleCalendar
notion page: notion
send sms: twilio vonage plivo msg91 sms77 mocean messageBird
form: formTrigger form
call another workflow: executeWorkflow
sort items: sort
rss feed: rssFeedRead rssFeedReadTrigger
format a date: dateTime
s3: s3 awsS3
teams message: microsoftTeams
n8n-nodes-base.airtable: airtable
slak: slack
gogle sheets: googleSheets
webhok: webhook
telegarm: telegram
airtabel: airtable
shedule: scheduleTrigger
postgress: postgres
htpp request: httpRequest
salesfor: salesforce`
	.trim()
	.split('\n')
	.map((line) => line.split(': '));

describeHost('searchNodes', () => {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const found = (query, options?) =>
		searchNodes(catalog, query, options).results.map(({ type }) => shortName(type));

	test('answers everyday queries in the first three, and nine in ten with the first', () => {
		const ranked = EVERYDAY.map(([query, answers]) => {
			const types = found(query);
			return { query, types, rank: types.findIndex((type) => answers.split(' ').includes(type)) };
		});
		expect(ranked.filter(({ rank }) => rank < 0 || rank > 2)).toEqual([]);
		expect(ranked.filter(({ rank }) => rank === 0).length / ranked.length).toBeGreaterThan(0.9);
	});

	test('finds every node that the editor offers by its own name', () => {
		const missed = catalog
			.types()
			.filter((type) => !type.endsWith('Tool') && !catalog.description(type).hidden)
			.filter(
				(type) =>
					!found(catalog.description(type).displayName, { limit: 2 }).includes(shortName(type)),
			);
		expect(missed).toEqual([]);
	});

	test.each([
		['send a slack message', { resource: 'message', operation: 'post' }],
		['append a row in google sheets', { resource: 'sheet', operation: 'append' }],
		['create a jira issue', { resource: 'issue', operation: 'create' }],
		['slack', undefined],
	])('names the operation for "%s"', (query, parameters) => {
		expect(searchNodes(catalog, query).results[0].parameters).toEqual(parameters);
	});

	test('lists the sub-nodes that fit a connection type', () => {
		const { results } = searchNodes(catalog, '', { connectionType: 'ai_memory', limit: 50 });
		expect(results.map(({ type }) => shortName(type))).toContain('memoryBufferWindow');
		expect(results.every(({ type, kind }) => /\.memory/.test(type) && kind === 'ai_memory')).toBe(
			true,
		);
		expect(found('openai', { connectionType: 'Language Model' })[0]).toBe('lmChatOpenAi');
		expect(found('gmail', { connectionType: 'ai_tool' })[0]).toBe('gmailTool');
	});

	test('gives the mode in which a vector store is a tool', () => {
		const [first] = searchNodes(catalog, 'pinecone', { connectionType: 'ai_tool' }).results;
		expect(first).toMatchObject({ kind: 'ai_tool', parameters: { mode: 'retrieve-as-tool' } });
	});

	test('leaves out retired nodes, and finds nothing for nonsense', () => {
		expect(found('function')).not.toContain('function');
		expect(searchNodes(catalog, 'qzxwvk')).toEqual({ total: 0, results: [] });
	});

	test('says what a wrong call lacks', () => {
		expect(() => searchNodes(catalog, ' ?! ')).toThrow('nothing to search for');
		expect(() => searchNodes(catalog, 'x', { connectionType: 'ai_brain' })).toThrow(
			expect.objectContaining({ advice: expect.stringContaining('ai_languageModel') }),
		);
	});
});
