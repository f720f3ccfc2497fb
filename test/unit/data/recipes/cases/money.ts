export const money = {
	statements: [
		{
			rows: `Date,Description,Amount,Transaction Type,Category
				2025-01-02,Employer,2000,credit,Paycheck
				2025-01-03,Grocer,120,debit,Groceries
				2025-01-04,To savings,500,debit,Transfer
				2025-01-05,Landlord,800,debit,Rent`,
			cards: { 'Money Out': 920, 'Money In': 2000, 'Net Cash Flow': 1080 },
		},
		{
			rows: `Buchungstag;Verwendungszweck;Soll;Haben;Saldo
				02.01.2025;Gehalt;;2.000,00;2.100,00
				03.01.2025;Miete;800,00;;1.300,00
				14.01.2025;Markt;50,50;;1.249,50`,
			cards: { 'Money Out': 850.5, 'Money In': 2000, 'Closing Balance': 1249.5 },
		},
		{
			lookAlike: `Date,Station,Temperature\n2025-01-02,Ash,-4\n2025-01-03,Ash,-1\n2025-01-04,Ash,3`,
		},
	],
	ledgers: [
		{
			rows: `Journal Entry,Date,Account,Account Type,Debit,Credit
				J1,2025-01-02,Receivables,Asset,500,
				J1,2025-01-02,Sales,Revenue,,500
				J2,2025-01-03,Rent,Expense,200,
				J2,2025-01-03,Bank,Asset,,200
				J3,2025-01-04,Sales,Revenue,100,
				J3,2025-01-04,Receivables,Asset,,100`,
			cards: { Income: 400, Expenses: 200, 'Net Result': 200, 'Journal Entries': 3 },
		},
		{
			lookAlike: `Date,Description,Debit,Credit\n2025-01-02,Grocer,20,\n2025-01-03,Pay,,900\n2025-01-04,Rent,400,`,
		},
	],
	income_statements: [
		{
			rows: `Account,Account Type,Amount
				Product sales,Revenue,900
				Services,Revenue,100
				Materials,Cost of Goods Sold,400
				Rent,Expense,150
				Wages,Expense,250`,
			cards: { Revenue: 1000, Expenses: 800, 'Net Income': 200, 'Gross Margin': 0.6 },
		},
		{ lookAlike: `Department,Amount\nSales,100\nCost control,50\nIT,25` },
	],
	scorecards: [
		{
			rows: `Year,Revenue,Net Profit,Staff,Offices,Return on Equity
				2022,800,60,41,13,11%
				2023,900,70,45,14,12%
				2024,1000,95,52,17,15%`,
			cards: { 'Latest Revenue': 1000, 'Latest Net Profit': 95, 'Latest Return on Equity': 0.15 },
		},
		{
			lookAlike: `Date,Revenue,Profit,Visitors,Staff\n2025-01-01,80,6,410,13\n2025-01-02,90,7,450,14\n2025-01-03,95,9,520,17`,
		},
	],
	budgets: [
		{
			// March is still to come.
			rows: `Month,Category,Budget,Actual
				2025-01-01,Rent,500,500
				2025-01-01,Travel,100,260
				2025-02-01,Rent,500,480
				2025-02-01,Travel,100,20
				2025-03-01,Rent,500,
				2025-03-01,Travel,100,`,
			cards: {
				'Actual Spending': 1260,
				Budget: 1800,
				'Budget to Date': 1200,
				'Budget less Actual': -60,
			},
			attention: [['Travel', 80, 280, 200]],
		},
		{
			rows: `Region,Sales,Target\nNorth,120,100\nSouth,60,100`,
			cards: { Actual: 180, Target: 200, Attainment: 0.9 },
		},
		{ lookAlike: `Film,Budget,Revenue\nAsh,100,400\nElm,50,20\nOak,70,300` },
	],
	spending: [
		{
			rows: `PO Number,Order Date,Supplier,Quantity,Unit Price,Status
				PO1,2025-01-02,Acme,10,5,Delivered
				PO1,2025-01-02,Acme,2,25,Delivered
				PO2,2025-01-03,Birch,1,900,Cancelled
				PO3,2025-01-04,Cedar,4,10,Pending`,
			cards: { Spend: 140, 'Purchase Orders': 2, Suppliers: 2, Pending: 40 },
		},
		{ lookAlike: `Date,Vendor,Customer,Sales\n2025-01-02,Acme,Ash,50\n2025-01-03,Birch,Elm,70` },
	],
	invoices: [
		{
			rows: `Invoice No,Customer,Invoice Date,Due Date,Total,Amount Paid,Status
				1,Acme,2025-04-01,2025-05-01,100,100,Paid
				2,Birch,2025-04-10,2025-05-10,200,50,Sent
				3,Cedar,2025-06-20,2025-07-20,300,0,Sent
				4,Dune,2025-05-01,2025-06-01,900,0,Void`,
			cards: { Invoiced: 600, Outstanding: 450, Overdue: 150, 'Share Paid': 0.25, Invoices: 3 },
			attention: [['Birch', 150, 1, 52 * 86_400]],
		},
		{
			lookAlike: `Invoice No,Invoice Date,Product,Quantity,Unit Price\n1,2025-01-02,Mug,2,5\n2,2025-01-03,Pen,1,3`,
		},
	],
	cloud_bills: [
		{
			rows: `Date,Model,Input Tokens,Output Tokens,Cost
				2025-01-02,small,1500000,500000,1
				2025-01-02,large,400000,100000,9`,
			cards: { Cost: 10, Tokens: 2_500_000, 'Cost per Million Tokens': 4 },
		},
		{ lookAlike: `Date,Service,Cost\n2025-01-02,Cleaning,80\n2025-01-09,Repairs,240` },
	],
};
