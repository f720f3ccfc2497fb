/** Columns that name or sort rows into groups. */
export const KEY_WORDS = {
	id: `id ids uid uuid guid key pk fk identifier identifiant identificador identificativo kennung
		идентификатор ид kimlik`,
	/** Numbers that only label, wherever the word stands. */
	reference: `sku ean upc gtin isbn asin iban bic swift vin ssn nif cif cpf cnpj siren siret pesel
		nip =dni =inn инн barcode serial =batch =block ref reference referenz référence referencia riferimento phone
		telephone tel mobile_number fax telefon téléphone teléfono telefone telefono телефон* ip hash
		=order =invoice =flight =check =cheque =voucher =po =pos =line =tracking =lot =step =meter
		=acct =compte =cuenta =conta =conto =document =documento =beleg =konto kostenstelle sachkonto
		=debiteur =crediteur grootboek last_4
		артикул* matricule matrícula folio 電話 电话`,
	code: `code+ cd cod kod kodu código codice kode код fips naics sic insee ags icd schlüssel コード 代码
		编码 코드`,
	postal: `zip zipcode postcode postal pincode pin_code plz postleitzahl cep =cp =cap
		kod_pocztowy posta_kodu 郵便番号 邮编 우편번호`,
	/** "Order number" labels a row, "number of orders" counts. */
	number: `number sequential no nr num nbr nummer numéro nro numer номер numarası 番号 编号 号 번호`,
	rowNumber: `column row index idx unnamed sr sl sno seq sequence line instant lp lfd`,
	flag: `is has was flag indicator`,
	name: `name+ title+ surname firstname lastname nom prénom nombre apellido+ nome cognome titel
		titre título titolo naam nazwa nazwisko imię имя фио названи* наименовани* adı isim
		bezeichnung libellé 名前 氏名 名称 姓名 名 이름`,
	prose: `comment+ note+ remark+ description+ desc memo narrative details text body message summary
		subject feedback review content bemerkung bemerkungen kommentar beschreibung notiz
		verwendungszweck buchungstext commentaire+ remarque+ observation+ comentario+ descripción
		observaciones concepto descrição observação observações histórico descrizione causale
		opmerking* omschrijving mededelingen opis uwagi комментари* описани* примечани* açıklama*
		備考 摘要 説明 コメント 备注 描述 비고`,
	contact: `address addr street email e_mail mail url link website image photo path adresse anschrift
		straße dirección correo endereço indirizzo adres адрес* 住所 地址`,
	currency: `currency currencies ccy curr =cur währung devise monnaie moneda divisa moeda valuta waluta
		валют* para_birimi döviz 通貨 币种 货币 통화`,
	/** Says what each row's value measures, in a table that holds several kinds. */
	series: `indicator metric measure variable parameter sensor pollutant uom unit_of_measure
		indikator indicateur indicador показатель 指標 指标`,
	status: `status state stage outcome result disposition phase step statut état estado estatus etapa
		situação fase stato esito zustand stan статус* этап* durum* ステータス 状態 状況 状态 상태`,
	stage: `stage phase step funnel pipeline etapa fase étape этап* aşama* 段階 阶段`,
	/** The first things that an owner breaks figures down by. */
	group: `category categories subcategory segment+ product_line department dept division team channel
		source medium campaign brand topic type kind class group plan tier industry sector reason
		priority severity queue platform specialty diagnosis condition genre occupation job
		position role cause motivo motif grund causa kategorie warengruppe abteilung
		bereich kanal typ art gruppe marke branche catégorie famille rayon secteur categoría tipo
		canal departamento segmento marca grupo setor reparto settore categorie afdeling soort
		kategoria dział rodzaj категори* отдел* тип вид групп* kategori* tür* bölüm*
		分類 カテゴリ カテゴリー 部門 部署 区分 種別 类别 分类 类型 部门 渠道 분류 부서`,
	place: `region+ country countries nation state province county city town district borough ward precinct centre center
		territory market zone location site store shop branch outlet warehouse plant office station
		neighborhood neighbourhood continent origin destination hospital clinic school hotel land
		bundesland stadt ort kreis bezirk filiale standort pays ville commune département magasin
		país ciudad provincia municipio tienda sucursal região cidade uf bairro loja filial regione
		paese città comune negozio regio gemeente provincie winkel kraj miasto województwo sklep
		регион* стран* город* област* магазин* филиал* bölge* ülke* şehir =il mağaza* şube*
		地域 国 都道府県 店舗 支店 地区 区域 城市 省份 门店 지역 매장`,
	/** Who or what a row is about. */
	party: `product+ item article model service customer client account company vendor supplier
		merchant payee carrier airline agent rep salesperson sales_person sales_rep seller owner
		assignee manager doctor physician provider driver machine operator project course publisher manufacturer make
		symbol ticker
		produkt artikel kunde lieferant verkäufer empfänger produit fournisseur vendeur producto
		cliente proveedor vendedor produto fornecedor prodotto articolo fornitore klant leverancier
		klient towar товар* продукт* клиент* поставщик* менеджер* ürün* müşteri* tedarikçi*
		商品 製品 顧客 担当 取引先 产品 客户 상품 고객`,
	/** Other things that sort rows into groups, and are sometimes written as numbers. */
	trait: `gender sex race ethnicity marital marriage education season+ method
		mode via payment_method device browser language color colour shift band bracket geschlecht
		sexe sexo género sesso geslacht płeć пол cinsiyet 性別 性别 성별`,
	/** Known only so that a longer word is not taken apart wrongly, or a glued one can be. */
	filler: `of the and by to in on at for de du des la le el da di del der von van unit each first
		last new old full home work user member contact ship billing daily weekly monthly yearly
		annual global upgrade+ endpoint+ livestock counter
		counterparty encounter underscore enterprise surprise wholesale retail deal purchase sale
		lifetime living lot built life exp capita card postage package coverage`,
};
