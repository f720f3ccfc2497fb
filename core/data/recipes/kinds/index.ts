import type { Recipe } from '../types';
import { orders } from './selling/orders';
import { settlements } from './selling/settlements';
import { payments } from './selling/payments';
import { subscriptions } from './selling/subscriptions';
import { deals } from './selling/deals';
import { leads } from './selling/leads';
import { bookings } from './selling/bookings';
import { appointments } from './selling/appointments';
import { donations } from './selling/donations';
import { ads } from './marketing/ads';
import { webTraffic } from './marketing/web-traffic';
import { searchQueries } from './marketing/search-queries';
import { emailCampaigns } from './marketing/email-campaigns';
import { posts } from './marketing/posts';
import { surveys } from './marketing/surveys';
import { statements } from './money/statements';
import { ledgers } from './money/ledgers';
import { incomeStatements } from './money/income-statements';
import { scorecards } from './money/scorecards';
import { budgets } from './money/budgets';
import { spending } from './money/spending';
import { invoices } from './money/invoices';
import { cloudBills } from './money/cloud-bills';
import { tickets } from './operations/tickets';
import { calls } from './operations/calls';
import { chats } from './operations/chats';
import { timesheets } from './operations/timesheets';
import { staff } from './operations/staff';
import { payroll } from './operations/payroll';
import { attendance } from './operations/attendance';
import { stock } from './operations/stock';
import { projects } from './operations/projects';
import { shipments } from './operations/shipments';
import { production } from './operations/production';
import { meters } from './operations/meters';
import { rentRolls } from './operations/rent-rolls';
import { runLogs } from './operations/run-logs';

/** Of two that fit a table equally well, the earlier is taken. */
export const RECIPES: Recipe[] = [
	runLogs,
	orders,
	settlements,
	payments,
	subscriptions,
	deals,
	leads,
	bookings,
	appointments,
	donations,
	ads,
	webTraffic,
	searchQueries,
	emailCampaigns,
	posts,
	surveys,
	statements,
	ledgers,
	incomeStatements,
	scorecards,
	budgets,
	spending,
	invoices,
	cloudBills,
	tickets,
	calls,
	chats,
	timesheets,
	staff,
	payroll,
	attendance,
	stock,
	projects,
	shipments,
	production,
	meters,
	rentRolls,
];
