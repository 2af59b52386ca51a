import { fold } from '#shared/text'
import { FIELDS, type Field } from '#shared/importing'

/** A header without case, accents, spaces or punctuation. */
export const headerKey = (header: string) => fold(header).replace(/[^\p{L}\p{N}]/gu, '')

function vocabulary(names: Partial<Record<Field, string>>) {
  return new Map(
    FIELDS.flatMap(
      field => names[field]?.split('|').map(name => [headerKey(name), field] as const) ?? [],
    ),
  )
}

const SHOPIFY = vocabulary({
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
const WOOCOMMERCE = vocabulary({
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

const PLAIN = vocabulary({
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

function optionField(number: string | undefined, part: 'Name' | 'Value') {
  return FIELDS.find(field => field === `option${part}${number}`)
}

function shopifyOption(key: string) {
  const [, number, part] = /^option(\d+)(name|value)$/.exec(key) ?? []
  return optionField(number, part === 'name' ? 'Name' : 'Value')
}

/** Each language words and orders "Attribute 1 name" its own way, so this goes by the stems. */
function wooAttribute(key: string) {
  if (
    !/att?ribut|атрибут|nitelik|ozellik/.test(key) ||
    /^meta|default|standard|defaut|defecto|умолчан|podrazum|varsay/.test(key)
  )
    return undefined
  const number = /\d+/.exec(key)?.[0]
  if (/value|wert|valeur|valor|значени|vrednost|deger/.test(key))
    return optionField(number, 'Value')
  return /name|nom|ime|имя|название|ismi|adi/.test(key) ? optionField(number, 'Name') : undefined
}

/** What a header means in each format. Where two formats fit a file equally well, the first wins. */
export const MEANINGS = {
  // "Price (EUR)" is still the price.
  plain: (header: string) =>
    PLAIN.get(headerKey(header)) ?? PLAIN.get(headerKey(header.replace(/\(.*\)| [A-Z]{3}$/, ''))),
  shopify: (header: string) => SHOPIFY.get(headerKey(header)) ?? shopifyOption(headerKey(header)),
  woocommerce: (header: string) =>
    WOOCOMMERCE.get(headerKey(header)) ?? wooAttribute(headerKey(header)),
}
