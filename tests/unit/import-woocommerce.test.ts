import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { freshDb, testFile } from '../support/db'
import { catalogOf, importFile } from '../support/importing'

const FILE = 'tests/fixtures/woocommerce.csv'
const text = readFileSync(FILE, 'utf8')

test('a WooCommerce export is read by its rules', async () => {
  const db = freshDb()
  expect(await importFile(db, FILE)).toMatchObject({
    format: 'woocommerce',
    created: 3,
    skipped: 1,
    errors: [],
    warnings: ['6 no_price', '7 type_skipped'],
  })
  expect(catalogOf(db)).toMatchObject([
    {
      ...{
        name: 'Crêpe Apron',
        status: 'active',
        categories: [['Kitchen', 'Cloth'], ['Gifts, small']],
        images: [{}, {}],
      },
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
  expect(await importFile(db, testFile(text.replace('Hidden Spoon', 'Renamed')))).toMatchObject({
    created: 0,
    updated: 1,
    unchanged: 2,
  })
})

test('one stock count for "any" size makes the product a draft', async () => {
  const db = freshDb()
  expect(
    (await importFile(db, testFile(text.replace('1,,15.50', '1,9,15.50')))).warnings,
  ).toContain('2 stock_shared_draft')
  expect(catalogOf(db)[0].status).toBe('draft')
})

test.each([
  [
    'German',
    'ID,Typ,Artikelnummer,Name,Veröffentlicht,Vorrätig?,Lager,Angebotspreis,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)',
  ],
  [
    'French',
    'ID,Type,UGS,Nom,Publié,En stock\u00A0?,Stock,Tarif promo,Tarif régulier,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1 ',
  ],
  [
    'Spanish',
    'ID,Tipo,SKU,Nombre,Publicado,¿En stock?,Inventario,Precio rebajado,Precio normal,Superior,Nombre del atributo 1,Valor(es) del atributo 1',
  ],
  [
    'Russian',
    'ID,Тип,Артикул,Имя,Опубликован,В наличии?,Запасы,Акционная цена,Базовая цена,Родительский,Название атрибута 1,Значения атрибутов 1',
  ],
  [
    'Serbian',
    'ID,Tip,Šifra proizvoda,Ime,Objavljeno,Na zalihama?,Zalihe,Cena na sniženju,Redovna cena,Roditelj,Ime 1 atributa,Atribut 1 vrednost(i)',
  ],
  [
    'Turkish',
    'Kimlik,Tür,Stok kodu (SKU),İsim,Yayımlanmış,Stokta?,Stok,İndirimli satış fiyatı,Normal fiyat,Ebeveyn,Nitelik 1 ismi,Nitelik 1 değer(ler)i',
  ],
])('%s headers are recognised', async (_, header) => {
  const db = freshDb()
  const file = testFile(
    `\n \uFEFF${header}\n1,variable,A,Apron,1,1,,,,,Size,S\n2,variation,A-S,,1,1,4,"9,9","14,9",id:1,Size,S\n`,
  )
  expect(await importFile(db, file)).toMatchObject({
    format: 'woocommerce',
    errors: [],
    warnings: [],
  })
  expect(catalogOf(db)).toMatchObject([
    {
      name: 'Apron',
      variants: [{ options: ['S'], sku: 'A-S', price: 990, compareAt: 1490, stock: 4 }],
    },
  ])
})
