import { spawnSync } from 'node:child_process';

/** What Python says to the code of the node "It", run as n8n's runner does: as a function's body, on plain dicts. */
export function pythonErrorOf(workflow): string {
	const { pythonCode, mode } = workflow.nodes.find(({ name }) => name === 'It').parameters;
	const item = '{"json": {"name": "Ada"}}';
	const given = mode === 'runOnceForEachItem' ? `_item = ${item}` : `_items = [${item}]`;
	const input = `${given}\ndef code():\n${pythonCode.replace(/^/gm, '    ')}\ncode()\n`;
	const { stderr, error } = spawnSync(process.env.PYTHON3_PATH ?? 'python3', ['-'], {
		input,
		encoding: 'utf8',
	});
	if (error) throw error;
	return stderr;
}
