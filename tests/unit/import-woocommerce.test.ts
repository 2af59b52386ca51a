import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { freshDb } from '../support/db'
import { importContent, importIntoNewShop } from '../support/importing'

const SAMPLE = readFileSync('tests/fixtures/woocommerce.csv', 'utf8')

test('a WooCommerce export is recognised, and a type that the shop lacks is skipped', async () => {
  const result = await importIntoNewShop(SAMPLE)

  expect(result).toMatchObject({
    format: 'woocommerce',
    created: 3,
    skipped: 1,
    errors: [],
    warnings: [
      { row: 6, code: 'no_price' },
      { row: 7, code: 'type_skipped' },
    ],
  })
})

test("products and their variations are read by WooCommerce's rules", async () => {
  const { catalog } = await importIntoNewShop(SAMPLE)

  expect(catalog).toMatchObject([
    {
      name: 'Crêpe Apron',
      status: 'active',
      categories: [['Kitchen', 'Cloth'], ['Gifts, small']],
      images: [{}, {}],
      descriptionHtml: '<p>Heavy linen.</p><p>Two pockets,<br />one loop.</p>',
      variants: [
        { options: ['Red', 'S'], price: 1550, compareAt: 2000, stock: null },
        { options: ['Red', 'L'], price: 1550 },
        { options: ['Blue', 'L'], price: 129_900, stock: 3 },
      ],
    },
    {
      name: '=Gift & Card',
      status: 'draft',
      variants: [{ price: 1000, compareAt: null, stock: 0 }],
    },
    {
      name: 'Hidden Spoon',
      status: 'draft',
      variants: [{ price: null, stock: null, backorder: true }],
    },
  ])
})

test('a renamed product is found again by its id', async () => {
  const db = freshDb()
  await importContent(db, SAMPLE)

  const result = await importContent(db, SAMPLE.replace('Hidden Spoon', 'Renamed'))

  expect(result).toMatchObject({ created: 0, updated: 1, unchanged: 2 })
})

test('one stock count for "any" size makes the product a draft', async () => {
  const withCount = SAMPLE.replace('1,,15.50', '1,9,15.50')

  const { warnings, catalog } = await importIntoNewShop(withCount)

  expect(warnings).toContainEqual({ row: 2, code: 'stock_shared_draft' })
  expect(catalog[0].status).toBe('draft')
})

const HEADERS = {
  German:
    'ID,Typ,Artikelnummer,Name,Veröffentlicht,Vorrätig?,Lager,Angebotspreis,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)',
  French:
    'ID,Type,UGS,Nom,Publié,En stock\u00A0?,Stock,Tarif promo,Tarif régulier,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1 ',
  Spanish:
    'ID,Tipo,SKU,Nombre,Publicado,¿En stock?,Inventario,Precio rebajado,Precio normal,Superior,Nombre del atributo 1,Valor(es) del atributo 1',
  Russian:
    'ID,Тип,Артикул,Имя,Опубликован,В наличии?,Запасы,Акционная цена,Базовая цена,Родительский,Название атрибута 1,Значения атрибутов 1',
  Serbian:
    'ID,Tip,Šifra proizvoda,Ime,Objavljeno,Na zalihama?,Zalihe,Cena na sniženju,Redovna cena,Roditelj,Ime 1 atributa,Atribut 1 vrednost(i)',
  Turkish:
    'Kimlik,Tür,Stok kodu (SKU),İsim,Yayımlanmış,Stokta?,Stok,İndirimli satış fiyatı,Normal fiyat,Ebeveyn,Nitelik 1 ismi,Nitelik 1 değer(ler)i',
}

test.each(Object.keys(HEADERS))('%s headers are recognised', async language => {
  const lines = [
    // WordPress plugins may print white space before the byte-order mark.
    `\n \uFEFF${HEADERS[language]}`,
    '1,variable,A,Apron,1,1,,,,,Size,S',
    '2,variation,A-S,,1,1,4,"9,9","14,9",id:1,Size,S',
  ]

  const result = await importIntoNewShop(`${lines.join('\n')}\n`)

  expect(result).toMatchObject({ format: 'woocommerce', errors: [], warnings: [] })
  expect(result.catalog).toMatchObject([
    {
      name: 'Apron',
      variants: [{ options: ['S'], sku: 'A-S', price: 990, compareAt: 1490, stock: 4 }],
    },
  ])
})
