// Not every ISO code: ALL, TOP, CUP and their like are more often words.
const CODES =
	`AED ARS AUD BDT BGN BHD BRL CAD CHF CLP CNY COP CRC CZK DKK DOP DZD EGP EUR GBP GHS GTQ
	HKD HRK HUF IDR ILS INR ISK JOD JPY KES KRW KWD KZT LKR MAD MXN MYR NGN NOK NPR NZD OMR PEN PHP PKR
	PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY TWD TZS UAH UGX USD UYU VND XAF XOF ZAR`.split(/\s+/);

// A sign that several currencies share stands for itself.
const SIGNS =
	`$=$ ＄=$ ¥=¥ ￥=¥ kr=kr Kr=kr Rs=Rs ₨=Rs €=EUR Euro=EUR euro=EUR euros=EUR eur=EUR £=GBP
	gbp=GBP usd=USD US$=USD $US=USD U$S=USD C$=CAD CA$=CAD A$=AUD AU$=AUD NZ$=NZD HK$=HKD S$=SGD NT$=TWD
	MX$=MXN R$=BRL ₹=INR ₩=KRW 원=KRW 円=JPY JP¥=JPY 元=CNY CN¥=CNY RMB=CNY ₽=RUB руб=RUB ₴=UAH грн=UAH
	₺=TRY TL=TRY ₪=ILS ₫=VND đ=VND ฿=THB ₱=PHP ₦=NGN zł=PLN Kč=CZK Ft=HUF lei=RON лв=BGN Fr=CHF SFr=CHF
	Rp=IDR RM=MYR R=ZAR S/=PEN KSh=KES Ksh=KES`.split(/\s+/);

const CURRENCIES = new Map<string, string>([
	...CODES.map((code) => [code, code] as const),
	...SIGNS.map((pair) => pair.split('=') as [string, string]),
]);

/** The currency that a sign, a code, or both together ("$ USD") stand for. */
export function currencyOf(mark: string): string | undefined {
	const bare = mark.replace(/\.$/, '');
	const code = bare.replace(/^\p{Sc}|\p{Sc}$/u, '');
	return CURRENCIES.get(bare) ?? (CODES.includes(code) ? code : undefined);
}

const SHARED_SIGNS = new Map([
	['$', ['USD']],
	['¥', ['JPY', 'CNY']],
	['kr', ['SEK', 'NOK', 'DKK', 'ISK']],
	['Rs', ['INR', 'PKR', 'LKR']],
]);

/** Takes "$" beside "USD" as one currency. */
export function unified(currency: string, inColumn: readonly string[]): string {
	const codes = SHARED_SIGNS.get(currency)?.filter((code) => inColumn.includes(code));
	return codes?.length === 1 ? codes[0] : currency;
}
