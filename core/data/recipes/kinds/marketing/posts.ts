import {
	category,
	count,
	date,
	hours,
	key,
	money,
	PERCENT,
	plain,
	rate,
	TIMELESS,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

// A post's views are those of its whole life, so its date tells when it was made and no more.
export const posts: Recipe = {
	id: 'posts',
	roles: {
		views: count(
			'views, view count, video views, plays, play count, aufrufe, vues, visualizaciones, visualizações, reproducciones, просмотры, 播放量, 視聴回数',
		),
		impressions: count('impressions, impressionen, impresiones, impressões'),
		likes: count(
			'likes, like count, reactions, favorites, gefällt mir, j aime, me gusta, curtidas, 点赞',
		),
		comments: count(
			'comments, comment count, replies, kommentare, commentaires, comentarios, comentários, 评论',
		),
		shares: count(
			'shares, share count, retweets, reposts, partages, compartidos, compartilhamentos',
		),
		saves: count('saves, saved, bookmarks'),
		engagements: count('engagements, =engagement, interactions'),
		watched: hours(
			'watch time, watch time hours, wiedergabezeit, durée de visionnage, tiempo de visualización, tempo de exibição',
		),
		gained: count('subscribers gained, followers gained, new followers, follows'),
		subscribers: count('=subscribers, =abonnenten, =abonnés, =suscriptores, =inscritos'),
		revenue: money('estimated revenue, your estimated revenue, revenue'),
		clickRate: rate('impressions click through rate, click through rate, ctr'),
		published: date(
			'video publish time, publish time, published at, publish date, post date, posted at, upload date, created time, =time, timestamp',
		),
		day: date(N.DATE),
		title: category('video title, post title, =title, caption, tweet text, post message, =post'),
		post: key('post id, video id, tweet id, =content, permalink'),
		platform: category('platform, network, channel title, account'),
		type: category('post type, media type, content type, format, category, =type'),
	},
	needs: [
		'[watched] or ([likes] and ([comments] or [shares])) or ([engagements] and ([post] or [title])) or ([views] and [post] and [published])',
	],
	tests: {
		isDaily: '[day] and not [post] and not [title] and not [published]',
	},
	terms: {
		seen: ['[views]', '[impressions]'],
		reacted: ['[engagements]', '[likes] + [comments?] + [shares?] + [saves?]'],
		// YouTube Studio's "Subscribers" are those that each video won.
		won: ['[gained]', when('[watched]', '[subscribers]')],
	},
	metrics: {
		views: up('Sum([views])', TIMELESS),
		impressions: up(when('not [views]', 'Sum([impressions])'), TIMELESS),
		watch_time: up('Sum([watched])', { ...TIMELESS, format: 'hours' }),
		engagements: up('Sum([reacted])', TIMELESS),
		engaged_share: up('[engagements] / Sum([seen])', { ...TIMELESS, ...PERCENT }),
		revenue: up('Sum([revenue])', TIMELESS),
		followers: up('Sum([won])', TIMELESS),
		ctr: up('Sum([clickRate] * [impressions]) / Sum([impressions])', { ...TIMELESS, ...PERCENT }),
		posts: plain(when('not [isDaily]', 'CountIf(not IsBlank([seen?]) or not IsBlank([likes?]))')),
		likes: up('Sum([likes])', TIMELESS),
		daily_views: up(when('[isDaily]', 'Sum([seen])'), { card: false }),
	},
	time: ['[published]', '[day]'],
	breakdowns: ['title', 'platform', 'type'],
	charts: [
		{ metrics: ['daily_views'] },
		{ metrics: ['engaged_share'], by: ['type', 'platform'] },
		{ metrics: ['revenue'], by: 'title' },
		{ metrics: ['followers'], by: 'title' },
		{ metrics: ['posts'] },
	],
};
