// Each figure is worked out in the comment or the expression beside it.
export const selling = {
	orders: [
		{
			rows: `Order ID,Order Date,Status,Product,Quantity,Unit Price
				A1,2025-01-05,Completed,Mug,2,10
				A1,2025-01-05,Completed,Pen,1,5
				A2,2025-01-06,Cancelled,Mug,9,10
				A3,2025-02-01,Completed,Pen,3,5`,
			cards: { Sales: 20 + 5 + 15, Orders: 2, 'Average Order Value': 20, 'Units Sold': 6 },
		},
		{
			// The order's total stands on each of its lines.
			rows: `Order Number,Date,Product,Quantity,Order Total
				1001,2025-01-05,Mug,2,25
				1001,2025-01-05,Pen,1,25
				1002,2025-01-06,Mug,1,10
				1003,2025-01-07,Pen,4,60
				1003,2025-01-07,Cap,2,60
				1003,2025-01-07,Mug,1,60`,
			cards: { Sales: 25 + 10 + 60, Orders: 3 },
			neverBy: 'Product',
		},
		{
			// The "price" rises with the quantity, so it is the line's total.
			rows: `Order ID,Date,Item,Quantity,Price
				${[1, 1, 1, 2, 2, 3, 3, 4].map((count, row) => `B${row},2025-01-1${row},Tea,${count},${count * 4}`).join('\n')}`,
			cards: { Sales: 17 * 4 },
		},
		{ lookAlike: `Product,Category,Price\nMug,Home,10\nPen,Office,5\nCap,Wear,12` },
	],
	settlements: [
		{
			rows: `settlement-id,total-amount,transaction-type,order-id,amount-type,amount,posted-date,sku
				77,61,,,,,,
				77,,Order,111-1,ItemPrice,50,2025-01-02,MUG
				77,,Order,111-1,ItemFees,-8,2025-01-02,MUG
				77,,Order,111-2,ItemPrice,40,2025-01-03,PEN
				77,,Order,111-2,ItemFees,-6,2025-01-03,PEN
				77,,Refund,111-9,ItemPrice,-15,2025-01-04,PEN`,
			cards: { Sales: 75, Payout: 61, Fees: 14, Orders: 2, Refunds: 15 },
		},
		{ lookAlike: `Settlement,County,Population\nAsh,Kent,900\nElm,Kent,1200\nOak,Devon,300` },
	],
	payments: [
		{
			rows: `Payment ID,Created,Amount,Fee,Status,Customer Email
				p1,2025-01-02,100,3,Paid,a@example.com
				p2,2025-01-03,900,0,Failed,b@example.com
				p3,2025-01-04,50,2,Paid,a@example.com
				p4,2025-01-05,70,0,Pending,c@example.com`,
			cards: { 'Gross Volume': 150, 'Successful Payments': 2, Fees: 5, 'Failure Rate': 1 / 3 },
			attention: [['b@example.com', 1, 900]],
		},
		{
			lookAlike: `Date,Payee,Amount\n2025-01-02,Acme,100\n2025-01-03,Birch,50\n2025-01-04,Acme,20`,
		},
	],
	subscriptions: [
		{
			rows: `Subscription ID,Plan,Price,Billing Interval,Status,Start Date
				s1,Pro,30,month,active,2024-01-05
				s2,Pro,240,year,active,2024-02-05
				s3,Basic,10,month,canceled,2024-03-05
				s4,Basic,30,quarter,past_due,2024-04-05
				s5,Pro,30,month,trialing,2025-06-25`,
			cards: { 'Monthly Recurring Revenue': 30 + 20 + 10, 'Active Subscriptions': 3, Churned: 0.2 },
			isSnapshot: true,
		},
		{ lookAlike: `Month,MRR,New MRR\n2025-01-01,100,10\n2025-02-01,120,20\n2025-03-01,125,5` },
	],
	deals: [
		{
			rows: `Deal Name,Deal Stage,Amount,Close Date,Deal Owner
				Acme,Closed Won,100,2025-01-10,Ann
				Birch,Closed Lost,900,2025-02-10,Bo
				Cedar,Closed Won,300,2025-03-10,Bo
				Dune,Proposal,50,2025-04-10,Ann
				Elm,Negotiation,20,2025-09-10,Ann`,
			cards: { 'Won Value': 400, 'Open Pipeline': 70, 'Win Rate': 2 / 3, 'Average Deal': 200 },
			attention: [['Dune', 'Ann', '2025-04-10', 50]],
		},
		{
			lookAlike: `Date,Opponent,Result,Stake,Amount\n2025-01-02,Ash,Won,5,12\n2025-01-09,Elm,Lost,5,0`,
		},
	],
	leads: [
		{
			rows: `Lead ID,Created Date,Lead Source,Lead Status
				L1,2025-01-02,Web,New
				L2,2025-01-03,Web,Converted
				L3,2025-01-04,Fair,Closed - Not Converted
				L4,2025-01-05,Web,Qualified`,
			cards: { Leads: 4, 'Conversion Rate': 0.25, Qualified: 0.5, 'Not Yet Contacted': 1 },
		},
		{ lookAlike: `Site,Lead,Copper\nA,0.012,0.3\nB,0.004,0.2\nC,0.031,0.6` },
	],
	bookings: [
		{
			rows: `Booking ID,Check-in,Nights,Room Type,Total Price,Status
				R1,2025-01-02,2,Double,200,Confirmed
				R2,2025-01-03,5,Suite,1500,Cancelled
				R3,2025-01-04,3,Double,400,Confirmed
				R4,2025-01-05,1,Single,60,No-show`,
			cards: {
				'Booking Revenue': 660,
				Bookings: 3,
				'Cancellation Rate': 0.25,
				'Average Nightly Rate': 110,
			},
		},
		{
			lookAlike: `Patient ID,Arrival Date,Length of Stay,Daily Rate\nP1,2025-01-02,3,400\nP2,2025-01-04,5,420`,
		},
	],
	appointments: [
		{
			rows: `Appointment ID,Appointment Date,Doctor,Status,Fee
				1,2025-01-02,Ash,Completed,40
				2,2025-01-02,Ash,No Show,40
				3,2025-01-03,Elm,Cancelled,60
				4,2025-01-04,Elm,Completed,60`,
			cards: { Appointments: 4, 'Cancellation Rate': 0.25, 'No-Show Rate': 0.25, Revenue: 100 },
		},
		{ lookAlike: `Judge,Court,Appointed\nAsh,North,2001-05-01\nElm,South,2011-03-01` },
	],
	donations: [
		{
			rows: `Date,Donor,Amount,Status,Recurring
				2025-01-02,Ash,10,Completed,Yes
				2025-02-02,Ash,10,Completed,Yes
				2025-02-05,Elm,80,Completed,No
				2025-02-06,Oak,500,Refunded,No`,
			cards: { 'Amount Raised': 100, Gifts: 3, Donors: 2, 'From Regular Giving': 0.2 },
		},
		{ lookAlike: `Donor ID,Blood Type,Volume (ml)\nD1,A,450\nD2,O,470\nD3,B,450` },
	],
};
