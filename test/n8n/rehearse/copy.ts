import { spawnSync } from 'node:child_process';
import { COPY_NAME, markFor } from '../../../core/workflows/rehearse/leftovers';
import { fields, http, wired } from '../../support/rehearsal';
import { chain, manualTrigger, node, webhookTrigger } from '../../support/workflows';
import { eventually } from '../editor/harness';

export function copyTests({ n8n, editor, server, copies, rehearse, expectNoTrace }) {
	const endless = () => ({
		workflow: wired(
			[manualTrigger(), http('Poll', server.url), node('Again', 'noOp', 1)],
			...['Start>Poll', 'Poll>Again', 'Again>Poll'],
		),
		outputs: { Poll: [{ ready: false }] },
	});
	const running = async () => (await n8n.api('GET', '/executions?status=running')).data;
	const runningCopy = () =>
		eventually(async () => {
			const [copy] = await copies();
			expect((await running()).map(({ workflowId }) => workflowId)).toContain(copy.id);
			return copy;
		});

	test('holds no credential and no error workflow, and goes when the node is cancelled', async () => {
		const { workflow, outputs } = endless();
		workflow.nodes[1].credentials = await n8n.createCredential('httpBearerAuth', { token: 'x' });
		const given = { ...workflow, settings: { ...workflow.settings, errorWorkflow: 'alarm' } };
		const rehearsing = editor.node('workflow.rehearseJson', {
			workflow: given,
			outputs: JSON.stringify(outputs),
		});
		const id = await n8n.start(chain(manualTrigger(), rehearsing));
		const copy = await runningCopy();
		expect(JSON.stringify(copy)).not.toMatch(/credentials|httpRequest|alarm/);
		expect(copy.nodes[0].parameters.path).toMatch(/^[\da-f-]{36}$/);

		await n8n.api('POST', `/executions/${id}/stop`);
		await eventually(expectNoTrace);
		expect(await running()).toEqual([]);
	});

	test.each(['/workflows', '/activate'])('goes when the caller cancels during %s', async (path) => {
		const cancel = new AbortController();
		const transport = async ({ url, ...request }) => {
			if (request.method === 'POST' && url.endsWith(path)) cancel.abort();
			const reply = await fetch(url, request);
			return { status: reply.status, headers: {}, body: await reply.text() };
		};
		await expect(rehearse(endless(), { signal: cancel.signal, transport })).rejects.toThrow(
			'aborted',
		);
		await expectNoTrace();
	});

	test('is stopped when its time is up', async () => {
		expect(await rehearse({ ...endless(), timeoutSeconds: 2 })).toMatchObject({
			status: 'timeout',
		});
		await expectNoTrace();
	});

	test('calls no error trigger, and a node that n8n will not publish is a failure', async () => {
		const workflow = wired(
			[
				manualTrigger(),
				node('Split', 'splitOut', 1),
				node('On error', 'errorTrigger', 1),
				http('Alarm', server.url),
			],
			...['Start>Split', 'On error>Alarm'],
		);
		const result = await rehearse({ workflow, trigger: 'Start' });
		expect(result.status).toBe('error');
		expect(result.problems[0]).toContain('Split');
		await expectNoTrace();
	});

	test("one left by a crash goes next time; one in use and a user's own stay", async () => {
		const leave = async (mark) => {
			const hook = { ...webhookTrigger(crypto.randomUUID()), notes: mark && JSON.stringify(mark) };
			return (await n8n.publish({ ...chain(hook), name: COPY_NAME })).id;
		};
		const ended = spawnSync(process.execPath, ['-e', '']).pid;
		await leave({ ...markFor(60), pid: ended });
		await leave({ ...markFor(60), host: 'another', expires: Date.now() - 1 });
		const kept = [await leave(markFor(60)), await leave(undefined)];

		const { notes } = await rehearse({
			workflow: chain(manualTrigger(), fields('Say', { a: 'b' })),
		});
		expect(notes).toEqual(Array(2).fill(expect.stringContaining('was removed')));
		expect((await copies()).map(({ id }) => id).sort()).toEqual(kept.sort());
		for (const id of kept)
			await editor.one('workflow.delete', { id, options: { unpublish: true } });
	});
}
