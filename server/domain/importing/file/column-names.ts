import type { Field } from '#shared/importing'
import { fieldsByHeader, headerKey, optionField } from './header-key'

// The headers of the three formats that come in so many forms that no signature tells them.

/** Where two fit a file equally well, the first wins. */
export const LOOSE_FORMATS = ['plain', 'shopify', 'woocommerce'] as const
export type LooseFormat = (typeof LOOSE_FORMATS)[number]

const SHOPIFY = fieldsByHeader({
  handle: 'Handle|URL handle',
  name: 'Title',
  description: 'Body (HTML)|Description',
  vendor: 'Vendor',
  category: 'Type',
  tags: 'Tags',
  published: 'Published|Published on online store',
  status: 'Status',
  sku: 'Variant SKU|SKU',
  price: 'Variant Price|Price',
  compareAt: 'Variant Compare At Price|Compare-at price',
  tracker: 'Variant Inventory Tracker|Inventory tracker',
  stock: 'Variant Inventory Qty|Inventory quantity',
  backorder: 'Variant Inventory Policy|Continue selling when out of stock',
  images: 'Image Src|Product image URL',
  imagePosition: 'Image Position',
  imageAlt: 'Image Alt Text',
  variantImage: 'Variant Image|Variant image URL',
  weight: 'Variant Grams|Weight value (grams)',
  barcode: 'Variant Barcode|Barcode|Variant Barcodes|Barcodes',
  cost: 'Cost per item|Variant Cost',
  taxable: 'Variant Taxable|Charge tax',
  needsShipping: 'Variant Requires Shipping|Requires shipping',
  searchTitle: 'SEO Title',
  searchDescription: 'SEO Description',
  'own:giftCard': 'Gift Card',
  // It says only how the grams are shown.
  'own:unused': 'Variant Weight Unit|Weight unit for display',

  // Pinecart's own export adds these.
  taxClass: 'Pinecart Tax Class',
  'own:details': 'Pinecart Details',
  'own:salePrice': 'Pinecart Sale Price',
  saleFrom: 'Pinecart Sale Starts',
  saleTo: 'Pinecart Sale Ends',
  categories: 'Pinecart Categories',
  featured: 'Pinecart Featured',
  'own:exportMark': 'Pinecart Exported Stock',
  'own:contents': 'Pinecart Contents',
  'own:variantTaxClass': 'Pinecart Variant Tax Class',
  'own:manufacturer': 'Pinecart Manufacturer',
  'own:warnings': 'Pinecart Warnings',
  'own:finalSale': 'Pinecart Final Sale',
  'own:questions': 'Pinecart Questions',
  'own:leadDays': 'Pinecart Lead Days',
  'own:noWithdrawal': 'Pinecart No Withdrawal',
  'own:download': 'Pinecart Download',
})

// English, German, French, Spanish, Russian, Serbian and Turkish.
const WOOCOMMERCE = fieldsByHeader({
  id: 'ID|Kimlik',
  productType: 'Type|Typ|Tipo|Тип|Tip|Tür',
  sku: 'SKU|Artikelnummer|UGS|Артикул|Šifra proizvoda|Stok kodu (SKU)|Stok kodu',
  name: 'Name|Nom|Nombre|Имя|Ime|İsim',
  published: 'Published|Veröffentlicht|Publié|Publicado|Опубликован|Objavljeno|Yayımlanmış',
  featured:
    'Is featured?|Ist hervorgehoben?|Mis en avant ?|¿Está destacado?|Рекомендуемый?|Da li je izdvojen?|Öne çıkan?',
  visibility:
    'Visibility in catalog|Sichtbarkeit im Katalog|Katalogsichtbarkeit|Visibilité dans le catalogue|Visibilidad en el catálogo|Видимость в каталоге|Vidljivost u katalogu|Katalogda görünürlük',
  shortDescription:
    'Short description|Kurzbeschreibung|Description courte|Descripción corta|Краткое описание|Короткое описание|Kratak opis|Kısa açıklama',
  description: 'Description|Beschreibung|Descripción|Описание|Opis|Açıklama',
  saleFrom:
    'Date sale price starts|Datum, an dem Angebotspreis beginnt|Date de début de promo|Día en que empieza el precio rebajado|Дата начала действия скидки|Datum početka prodaje|İndirimli fiyatın başladığı tarih',
  saleTo:
    'Date sale price ends|Datum, an dem Angebotspreis endet|Date de fin de promo|Día en que termina el precio rebajado|Дата окончания действия скидки|Datum prestanka rasprodaje|İndirimli fiyatın bittiği tarih',
  inStock: 'In stock?|Vorrätig?|En stock ?|¿En inventario?|В наличии?|Na zalihama?|Stokta?',
  stock: 'Stock|Bestand|Lager|Inventario|Existencias|Запасы|Zalihe|Stok',
  backorder:
    'Backorders allowed?|Lieferrückstände erlaubt?|Autoriser les commandes de produits en rupture ?|¿Permitir reservas de productos agotados?|Возможен ли предзаказ?|Avansna prodaja dozvoljena?|Yok satmaya izin?',
  salePrice:
    'Sale price|Angebotspreis|Tarif promo|Precio de oferta|Precio rebajado|Акционная цена|Цена распродажи|Cena na sniženju|İndirimli satış fiyatı',
  price:
    'Regular price|Regulärer Preis|Tarif régulier|Precio normal|Базовая цена|Redovna cena|Normal fiyat',
  categories: 'Categories|Kategorien|Categorías|Категории|Kategorije|Kategoriler',
  tags: 'Tags|Schlagwörter|Étiquettes|Etiquetas|Метки|Oznake|Etiketler',
  images: 'Images|Bilder|Imágenes|Изображения|Slike|Görseller',
  parent: 'Parent|Übergeordnetes Produkt|Superior|Родительский|Родитель|Roditelj|Ebeveyn',
  vendor: 'Brands|Marken|Marques|Marcas|Бренды|Brendovi|Markalar',
  weight: 'Weight|Gewicht|Poids|Peso|Вес|Težina|Ağırlık',
  cost: 'Cost of goods|Meta: _wc_cog_cost',
  taxable:
    'Tax status|Steuerstatus|État de la TVA|Estado del impuesto|Статус налога|Stanje poreza|Vergi durumu',
  taxClass:
    'Tax class|Steuerklasse|Classe de TVA|Clase de impuesto|Налоговый класс|Poreska kategorija|Vergi sınıfı',
})

const PLAIN = fieldsByHeader({
  name: 'Name|Title|Product|Product name|Product title|Item|Item name|Produkt|Produktname|Bezeichnung|Nom|Produit|Nombre|Producto|Название|Наименование|Naziv|Ürün adı|商品名|品名|商品名称|名称',
  handle: 'Handle|Slug',
  id: 'ID|Product ID',
  sku: 'SKU|Code|Product code|Item code|Item number|Article number|Reference|Artikelnummer|Referencia|Артикул|Šifra|商品コード|品番|货号',
  price:
    'Price|Unit price|Retail price|Selling price|Preis|Prix|Precio|Цена|Cena|Fiyat|価格|販売価格|単価|价格|售价',
  compareAt: 'Compare at|Compare-at price|Old price|Was price|Original price',
  salePrice: 'Sale price|Angebotspreis|Prix soldé|Precio de oferta',
  onSale: 'On sale',
  saleFrom: 'Sale starts|Sale start|Sale from',
  saleTo: 'Sale ends|Sale end|Sale until',
  stock:
    'Stock|Quantity|Qty|Inventory|Stock quantity|Stock level|On hand|Bestand|Menge|Quantité|Cantidad|Existencias|Количество|Остаток|Količina|Stok|Adet|在庫|在庫数|库存',
  inStock: 'In stock|Available',
  description:
    'Description|Details|Product description|Beschreibung|Descripción|Описание|Opis|Açıklama|説明|商品説明|描述',
  vendor: 'Vendor|Brand|Manufacturer|Marke|Marque|Marca',
  category: 'Category|Type|Kategorie|Catégorie|Categoría|Категория|Kategorija|Kategori',
  categories: 'Categories',
  tags: 'Tags|Keywords',
  published: 'Published|Active|Visible|Aktiv',
  status: 'Status',
  featured: 'Featured',
  images: 'Image|Images|Image URL|Picture|Photo|Bild|Imagen',
  weight: 'Weight|Gewicht|Poids|Peso|Вес|重量',
  barcode: 'Barcode|EAN|GTIN|UPC|ISBN|JAN',
  cost: 'Cost|Unit cost|Cost price|Cost per item|Purchase price|Einkaufspreis|Prix d’achat|Coste|成本',
  taxClass: 'Tax class',
  taxable: 'Taxable',
  needsShipping: 'Needs shipping|Requires shipping',
  searchTitle: 'SEO title|Search title|Meta title',
  searchDescription: 'SEO description|Search description|Meta description',
})

/** A header's last part in brackets, or its last word. */
const ADDITION = /\s*(?:\((.{0,100})\)|\s(\S+))$/
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'))
const UNIT =
  /^(?:\p{Sc}|k?g|grams|lbs?|oz|кг|г|pcs|pieces|units|stk\.?|stück|шт\.?|each|円|元|税込|brutto|ttc|inc\w*\.? (?:vat|tax))$/iu

const WOO_BARCODE = /^gtinupcean/
const WOO_SEARCH_TEXT = /^meta(?:yoastwpseo|rankmath|aioseo)(title|metadesc|description)$/

const SHOPIFY_OPTION = /^option(\d+)(name|value)$/

// Each language words and orders "Attribute 1 name" its own way, so these go by the stems.
const ATTRIBUTE_STEM = /att?ribut|атрибут|nitelik|ozellik/
const META_OR_DEFAULT_STEM = /^meta|default|standard|defaut|defecto|умолчан|podrazum|varsay/
const VALUE_STEM = /value|wert|valeur|valor|значени|vrednost|deger/
const NAME_STEM = /name|nom|ime|имя|название|ismi|adi/
const VISIBLE_STEM = /visib|sichtbar|видим|vidljiv|gorun/
const DIGITS = /\d+/

export function shopifyOptionField(key: string): Field | undefined {
  const [, number, part] = SHOPIFY_OPTION.exec(key) ?? []
  return optionField(number, part === 'name' ? 'Name' : 'Value')
}

function wooAttributeField(key: string): Field | undefined {
  if (!ATTRIBUTE_STEM.test(key) || META_OR_DEFAULT_STEM.test(key)) return undefined

  const number = DIGITS.exec(key)?.[0]
  if (VISIBLE_STEM.test(key)) return `own:visible${number}`
  if (VALUE_STEM.test(key)) return optionField(number, 'Value')
  if (NAME_STEM.test(key)) return optionField(number, 'Name')
  return undefined
}

/** "Price (EUR)" and "Weight kg" are still the price and the weight. "Price (old)" is not. */
function keyWithoutUnit(header: string): string {
  const [addition = '', inBrackets, lastWord] = ADDITION.exec(header) ?? []
  const unit = (inBrackets ?? lastWord ?? '').trim()
  const isUnit = UNIT.test(unit) || CURRENCIES.has(unit)
  return headerKey(isUnit ? header.slice(0, -addition.length) : header)
}

function wooField(header: string): Field | undefined {
  const key = headerKey(header)
  // Only the question marks tell "is there stock?" from "stock".
  if (key === 'existencias' && header.includes('?')) return 'inStock'
  if (WOO_BARCODE.test(key)) return 'barcode'

  const searchText = WOO_SEARCH_TEXT.exec(key)?.[1]
  if (searchText) return searchText === 'title' ? 'searchTitle' : 'searchDescription'

  const isWeight = WOOCOMMERCE.get(keyWithoutUnit(header)) === 'weight'
  return isWeight ? 'weight' : (WOOCOMMERCE.get(key) ?? wooAttributeField(key))
}

/** What a header means in a file of the given format. */
export function fieldOfHeader(header: string, format: LooseFormat): Field | undefined {
  if (format === 'woocommerce') return wooField(header)

  const key = headerKey(header)
  if (format === 'shopify') return SHOPIFY.get(key) ?? shopifyOptionField(key)
  return PLAIN.get(key) ?? PLAIN.get(keyWithoutUnit(header))
}
