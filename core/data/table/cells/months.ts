import { folded } from '../words';

// Where two languages abbreviate different months alike, the earlier line wins.
const MONTH_NAMES = `
january february march april may june july august september october november december
januar februar märz april mai juni juli august september oktober november dezember
jänner feber maerz april mai juni juli august september oktober november dezember
janvier février mars avril mai juin juillet août septembre octobre novembre décembre
enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro
gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
januari februari maart april mei juni juli augustus september oktober november december
januari februari mars april maj juni juli augusti september oktober november desember
januari februari maret april mei juni juli agustus september oktober november desember
jan feb mrz apr mai jun jul aug setiembre okt nov dez
jan feb mrt apr mei jun jul aug sep okt nov dec
januar februar marts april maj juni juli august september oktober november december
styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień
stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia
leden únor březen duben květen červen červenec srpen září říjen listopad prosinec
ledna února března dubna května června července srpna září října listopadu prosince
ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie
január február március április május június július augusztus szeptember október november december
tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesäkuuta heinäkuuta elokuuta syyskuuta lokakuuta marraskuuta joulukuuta
ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık
январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь
января февраля марта апреля мая июня июля августа сентября октября ноября декабря`;

let months: Map<string, number> | undefined;

function indexMonths(): Map<string, number> {
	const index = new Map<string, number>();
	for (const line of folded(MONTH_NAMES).trim().split('\n')) {
		line.split(' ').forEach((name, position) => {
			const spellings = [name, name.slice(0, 3), name.slice(0, 4), name.replace(/kuuta$/, 'kuu')];
			for (const spelling of spellings) if (!index.has(spelling)) index.set(spelling, position + 1);
		});
	}
	return index;
}

/** The month, from 1, that a name or its abbreviation stands for. */
export function monthOf(word: string): number | undefined {
	months ??= indexMonths();
	return months.get(word.toLowerCase()) ?? months.get(folded(word).replace(/\.$/, ''));
}

const WEEKDAYS = `monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch
	donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes
	miercoles jueves viernes sabado domingo segunda terca quarta quinta sexta lunedi martedi mercoledi
	giovedi venerdi sabato domenica maandag dinsdag woensdag donderdag vrijdag zaterdag zondag`.split(
	/\s+/,
);

const FILLERS = new Set([
	...WEEKDAYS.flatMap((name) => [name, name.slice(0, 2), name.slice(0, 3), name.slice(0, 4)]),
	...'thurs feira st nd rd th er o º of the at de del le den am um uhr a as las г r'.split(' '),
]);

/** A word that may stand in a date without changing it, such as a weekday or the "th" of "5th". */
export const isDateFiller = (word: string): boolean => FILLERS.has(folded(word));

/** A month or a quarter named without its year, as the month that it starts in. */
export function periodWithinYear(
	text: string,
): { month: number; grain: 'month' | 'quarter' } | undefined {
	const quarter =
		/^(?:Q|T|Qtr\.? ?|Quarter |Quartal )([1-4])$|^([1-4])(?:st|nd|rd|th|\.)? ?(?:Q|Qtr|Quarter|Quartal)$/i.exec(
			text,
		);
	if (quarter) return { month: Number(quarter[1] ?? quarter[2]) * 3 - 2, grain: 'quarter' };
	const month = monthOf(text) ?? Number(/^(1[0-2]|0?[1-9])[月월]$/.exec(text)?.[1]);
	return month ? { month, grain: 'month' } : undefined;
}
