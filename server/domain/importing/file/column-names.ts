import { FIELDS, type Field } from '#shared/importing'
import { fold } from '#shared/text'

/** Where two formats fit a file equally well, the first wins. */
export const FILE_FORMATS = ['plain', 'shopify', 'woocommerce'] as const
export type FileFormat = (typeof FILE_FORMATS)[number]

const NEITHER_LETTER_NOR_DIGIT = /[^\p{L}\p{N}]/gu

/** A header without case, accents, spaces or punctuation. */
export function headerKey(header: string): string {
  return fold(header).replace(NEITHER_LETTER_NOR_DIGIT, '')
}

/** Takes each field's headers, separated by "|", and indexes the fields by `headerKey`. */
function fieldsByHeader(headersByField: Partial<Record<Field, string>>): Map<string, Field> {
  const fields = new Map<string, Field>()
  for (const field of FIELDS) {
    const headers = headersByField[field]?.split('|') ?? []
    for (const header of headers) fields.set(headerKey(header), field)
  }
  return fields
}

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
  // Pinecart's own export adds these.
  categories: 'Pinecart Categories',
  featured: 'Pinecart Featured',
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
  inStock: 'In stock?|Vorrätig?|En stock ?|В наличии?|Na zalihama?|Stokta?',
  stock: 'Stock|Bestand|Lager|Inventario|Запасы|Zalihe|Stok',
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
})

const PLAIN = fieldsByHeader({
  name: 'Name|Title|Product|Product name|Product title|Item|Item name|Produkt|Produktname|Bezeichnung|Nom|Produit|Nombre|Producto|Название|Наименование|Naziv|Ürün adı',
  handle: 'Handle|Slug',
  id: 'ID|Product ID',
  sku: 'SKU|Code|Product code|Item code|Item number|Article number|Reference|Artikelnummer|Referencia|Артикул|Šifra',
  price: 'Price|Unit price|Retail price|Selling price|Preis|Prix|Precio|Цена|Cena|Fiyat',
  compareAt: 'Compare at|Compare-at price|Old price|Was price|Original price',
  salePrice: 'Sale price',
  stock:
    'Stock|Quantity|Qty|Inventory|Stock quantity|Stock level|On hand|Bestand|Menge|Quantité|Cantidad|Existencias|Количество|Остаток|Količina|Stok|Adet',
  inStock: 'In stock|Available',
  description:
    'Description|Details|Product description|Beschreibung|Descripción|Описание|Opis|Açıklama',
  vendor: 'Vendor|Brand|Manufacturer|Marke|Marque|Marca',
  category: 'Category|Type|Kategorie|Catégorie|Categoría|Категория|Kategorija|Kategori',
  categories: 'Categories',
  tags: 'Tags|Keywords',
  published: 'Published|Active|Visible',
  status: 'Status',
  featured: 'Featured',
  images: 'Image|Images|Image URL|Picture|Photo|Bild|Imagen',
})

/** "Price (EUR)" and "Price EUR" are still the price. */
const UNIT_OR_CURRENCY = /\(.{0,100}\)| [A-Z]{3}$/

const SHOPIFY_OPTION = /^option(\d+)(name|value)$/

// Each language words and orders "Attribute 1 name" its own way, so these go by the stems.
const ATTRIBUTE_STEM = /att?ribut|атрибут|nitelik|ozellik/
const META_OR_DEFAULT_STEM = /^meta|default|standard|defaut|defecto|умолчан|podrazum|varsay/
const VALUE_STEM = /value|wert|valeur|valor|значени|vrednost|deger/
const NAME_STEM = /name|nom|ime|имя|название|ismi|adi/
const DIGITS = /\d+/

function optionField(number: string | undefined, part: 'Name' | 'Value'): Field | undefined {
  return FIELDS.find(field => field === `option${part}${number}`)
}

function shopifyOptionField(key: string): Field | undefined {
  const [, number, part] = SHOPIFY_OPTION.exec(key) ?? []
  return optionField(number, part === 'name' ? 'Name' : 'Value')
}

function wooAttributeField(key: string): Field | undefined {
  if (!ATTRIBUTE_STEM.test(key) || META_OR_DEFAULT_STEM.test(key)) return undefined

  const number = DIGITS.exec(key)?.[0]
  if (VALUE_STEM.test(key)) return optionField(number, 'Value')
  if (NAME_STEM.test(key)) return optionField(number, 'Name')
  return undefined
}

/** What a header means in a file of the given format. */
export function fieldOfHeader(header: string, format: FileFormat): Field | undefined {
  const key = headerKey(header)
  if (format === 'shopify') return SHOPIFY.get(key) ?? shopifyOptionField(key)
  if (format === 'woocommerce') return WOOCOMMERCE.get(key) ?? wooAttributeField(key)
  if (PLAIN.has(key)) return PLAIN.get(key)

  const withoutUnit = header.replace(UNIT_OR_CURRENCY, '')
  return PLAIN.get(headerKey(withoutUnit))
}
