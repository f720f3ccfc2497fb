import type { Dashboard } from '../../dashboard/types';
import { jsonFile, textFile } from '../files';
import type { RenderedFile, RenderOptions } from '../types';
import { wholePicture } from './picture';
import { slackMessage } from './slack';
import { teamsCard, teamsMessage } from './teams';
import { telegramMessage } from './telegram';

export async function renderChat(
	dashboard: Dashboard,
	options: RenderOptions,
): Promise<RenderedFile[]> {
	return [
		jsonFile('slack.json', slackMessage(dashboard)),
		textFile('telegram.html', 'text/html', telegramMessage(dashboard)),
		textFile('teams.html', 'text/html', teamsMessage(dashboard)),
		jsonFile('teams-card.json', teamsCard(dashboard)),
		await wholePicture(dashboard, options),
	];
}
