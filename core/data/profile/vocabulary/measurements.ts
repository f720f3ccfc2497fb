/** Things that are averaged. */
export const MEASUREMENT_WORDS = {
	percent: `percent percentage+ pct perc prozent pourcentage pourcent porcentaje porcentagem
		percentual percentuale procent* процент* yüzde* 百分比 パーセント`,
	/** A part of a whole: written as a percentage when its values allow. */
	proportion: `share proportion fraction probability prob likelihood ctr cvr roi =apr apy growth
		utilization utilisation occupancy efficiency accuracy availability uptime retention inflation
		prevalence yoy mom anteil wachstum auslastung croissance crecimiento participación crescimento
		crescita aandeel udział доля 割合 構成比 占比 比例`,
	rate: `rate+ quote taux tasa+ taxa+ tasso aliquota stopa ставк* oran oranı 率 율 률`,
	exchange: `exchange fx forex wechselkurs cambio câmbio wisselkoers курс 為替 汇率`,
	ratio: `ratio+ return_on productivity index indices idx factor coefficient multiplier density roas cpi std stdev stddev
		deviation percentile incidence verhältnis faktor dichte inzidenz indice densité densidad
		densidade wskaźnik коэффициент* индекс* endeks* 指数 係数 比 密度`,
	average: `avg average+ mean median durchschnitt* mittel mittelwert moyen moyenne médiane promedio
		medio média médio gemiddeld* średni* средн* ortalama 平均 평균`,
	per: `per percap percapita pro je pour_un pour_une pour_100 pour_1000 par_habitant por na_osobę на_душу
		başına あたり 当たり 人均 每`,
	rating: `rating+ rated score+ scoring stars satisfaction satisfied csat nps grade+ gpa marks rank
		ranking level price_range quality evaluation involvement work_life_balance likert sentiment fico points
		popularity difficulty bewertung zufriedenheit punkte rang notation classement calificación puntuación
		puntaje satisfacción valoración nota avaliação satisfação pontuação punteggio voto valutazione
		beoordeling cijfer ocena оценк* рейтинг* балл* puan* memnuniyet*
		評価 満足度 点数 順位 评分 得分 满意度 排名 평점 점수`,
	/** Lower is better. */
	rank: `rank ranking rang classement 順位 排名`,
	age: `age ages aged tenure seniority experience expectancy life_exp years yrs alter jahre
		ancienneté edad antigüedad idade età leeftijd wiek staż возраст* стаж yaş ålder usia umur
		年齢 年龄 年齡 勤続 나이`,
	duration: `duration+ dur elapsed latency delay+ wait waiting runtime downtime aht ttr mttr
		length_of_stay =los lead_time cycle_time turnaround speed_of_answer recency
		time_spent time_spend hours_spent minutes_spent days_spent time times weeks
		months dauer laufzeit wartezeit bearbeitungszeit zeit durée délai temps duración tiempo
		duração tempo prazo durata duur tijd czas* длительност* продолжительност* время süre süresi
		時間 期間 时长 时间 耗时 시간`,
	reading: `temp temperature+ tmax tmin tavg dew dewpoint humidity hum rh pressure wind windspeed
		gust visibility cloud uv radiation irradiance speed velocity acceleration voltage volt+ current
		amps power kw watts rpm torque vibration noise ph conductivity turbidity salinity moisture oxygen ozone
		concentration aqi pm pm10 pm25 co no2 nox so2 o3 nh3 ppm ppb benzene celsius fahrenheit
		altitude elevation magnitude =mag dioxide angle direction bearing cpu memory load signal
		heart_rate pulse bmi bp blood_pressure systolic diastolic glucose cholesterol chol insulin
		reading+ temperatur* feuchte luftfeuchtigkeit luftdruck druck geschwindigkeit spannung
		humidité pression vitesse vent humedad presión velocidad viento umidade pressão velocidade
		umidità pressione velocità vochtigheid wilgotność ciśnienie температур* влажност* давлени*
		скорост* sıcaklık nem basınç 気温 温度 湿度 気圧 風速 气温 气压 风速 浓度 기온 습도`,
	/** Describes one thing, so that a total of it says nothing. */
	attribute: `height weight depth length width size diameter thickness area sqft sqm sq_ft square_feet surface
		bedroom+ bathroom+ beds baths rooms floor+ stories storeys garage doors seats =pack cylinders
		horsepower hp displacement engine mpg mileage carat children dependents siblings capacity
		credit_limit limit_bal bottle_volume speed_limit reorder_level reorder_point safety_stock distance_from previous_read term calories größe
		gewicht höhe länge breite fläche zimmer taille poids hauteur longueur superficie peso altura
		tamaño habitaciones quartos altezza oppervlakte waga powierzchnia вес рост площад* ağırlık
		身長 体重 面積 重量 身高 面积`,
	/** The ends of a range. */
	bound: `min max minimum maximum lowest highest peak_demand limit threshold`,
	coordinate: `lat latitude lattitude longtitude lon lng long longitude easting northing coord+ coordinate+ utm
		breitengrad längengrad latitud longitud latitudine longitudine широта долгота enlem boylam
		緯度 経度 纬度 经度 위도 경도`,
};

/** Seconds in each unit of time that a header can name. */
export const TIME_UNITS: [seconds: number, words: string][] = [
	[0.001, 'ms msec millis milliseconds millisecond'],
	[1, 's sec secs second seconds sekunden sek secondes segundos secondi seconden сек секунд 秒'],
	[60, 'min mins minute minutes minuten minutos minuti minuty мин минут dakika 分 分钟'],
	[3600, 'h hr hrs hours stunden heures horas ore uren godziny часов часы 小时'],
	[86_400, 'days tage jours días dias giorni dagen dni дней дни 日数 天数'],
];

/** Units that are written after a figure, as they are written. */
export const UNITS = `kg g mg lb lbs oz km m cm mm mi ft m² m³ m2 m3 sqft ha l ml kWh MWh GWh TWh kW
	MW GW W V °C °F hPa mbar km/h m/s mph ppm ppb µg/m³ µg/m3 mg/l dB KB MB GB`;

/** Codes that are not also everyday words, and so mean a currency anywhere in a header. */
export const HEADER_CURRENCIES = `USD EUR GBP JPY CNY RMB CHF AUD NZD INR BRL MXN RUB PLN SEK NOK
	DKK CZK HUF ZAR KRW SGD HKD AED SAR IDR THB MYR VND NGN KES EGP ILS UAH CLP ARS PKR BDT CAD`;

export const CURRENCY_SIGNS: [sign: string, currency: string][] = [
	['R$', 'BRL'],
	['US$', 'USD'],
	['$', '$'],
	['€', 'EUR'],
	['£', 'GBP'],
	['¥', '¥'],
	['₹', 'INR'],
	['₽', 'RUB'],
	['₺', 'TRY'],
	['₩', 'KRW'],
	['zł', 'PLN'],
	['руб', 'RUB'],
	['円', 'JPY'],
];

/** Short forms that a label spells out. */
export const ABBREVIATIONS = `qty:Quantity amt:Amount amnt:Amount avg:Average dept:Department cnt:Count
	cust:Customer emp:Employee txn:Transaction pct:Percent temp:Temperature acct:Account
	mgr:Manager pop:Population termd:Terminated`;

export const ACRONYMS = `ID SKU COGS VAT GST MRR ARR CTR CPC CPM CPA ROI ROAS NPS CSAT SLA BMI GDP URL
	IP API CPU KPI FTE DOB AOV LTV EBIT EBITDA MSRP AQI UTM OS HR YTD US UK EU NA TV CO2 ADR PM10 PM2.5 IBAN SMS USD
	EUR GBP`;
