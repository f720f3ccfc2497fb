import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { run } from '../../../cli/upgrade';
import { describeHost, HOST } from '../../support/shared';

const OLD = `{
  "nodes": [
    { "name": "Start", "type": "n8n-nodes-base.manualTrigger", "typeVersion": 1.0, "position": [0, 0] },
    { "name": "Sum", "type": "n8n-nodes-base.function", "typeVersion": 1, "position": [220, 0], "parameters": { "functionCode": "return items;" } }
  ],
  "connections": { "Start": { "main": [[{ "node": "Sum", "type": "main", "index": 0 }]] } },
  "pinData": { "Start": [{ "json": { "id": 12345678901234567890 } }] }
}
`;

describeHost('clearsight upgrade', () => {
	let folder;
	beforeEach(() => {
		folder = mkdtempSync(join(tmpdir(), 'clearsight-upgrade-'));
		writeFileSync(join(folder, 'old.json'), OLD);
		writeFileSync(join(folder, 'tsconfig.json'), '{ // no workflow\n}');
	});
	afterEach(() => rmSync(folder, { recursive: true }));

	async function upgrade(...args) {
		const log = jest.spyOn(console, 'log').mockImplementation(() => {});
		const code = await run([folder, '--n8n', HOST, ...args]);
		const printed = log.mock.calls.join('\n');
		log.mockRestore();
		return { code, printed, text: readFileSync(join(folder, 'old.json'), 'utf8') };
	}

	test('only reports, until --write replaces what changed and nothing else', async () => {
		const report = await upgrade();
		expect(report).toMatchObject({ code: 1, text: OLD });
		expect(report.printed).toContain('old.json: automatic: Sum: Replaced Function with Code.');

		const { code, text } = await upgrade('--write');
		expect(code).toBe(0);
		expect(
			text.split('\n').filter((line) => !line.includes('"Sum", "type": "n8n-nodes-base.code"')),
		).toEqual(expect.arrayContaining(OLD.split('\n').filter((line) => !line.includes('function'))));
		expect(JSON.parse(text).nodes[1].parameters).toEqual({ jsCode: 'return items;' });
		expect(await upgrade()).toMatchObject({ code: 0, text });
	});

	test('what is left gives 1, and a broken file 2 while the others are still done', async () => {
		writeFileSync(join(folder, 'hard.json'), OLD.replace('return items;', 'return eval(1);'));
		const { code, printed } = await upgrade('--write', '--format', 'json');
		expect(code).toBe(1);
		expect(JSON.parse(printed).files[0].workflows[0].left).toMatchObject([{ node: 'Sum' }]);

		writeFileSync(join(folder, 'cut.json'), OLD.slice(0, 99));
		expect(await upgrade()).toMatchObject({
			code: 2,
			printed: expect.stringContaining('2 workflows checked'),
		});
	});
});
