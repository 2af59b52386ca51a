import { existsSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { deleteUnusedPictures } from '#domain/maintenance/unused-pictures'
import { readConfig } from '#platform/config'
import { pagesToAgreeTo } from '#shared/content/page-kinds'
import { PRESETS } from '#shared/look/presets'
import { BUYER_MAIL_KINDS } from '#shared/mail'
import { useCheckedShop } from '../support/checked-shop'
import { addProduct } from '../support/db'
import { importContent } from '../support/importing'
import { changeSettings, picture } from '../support/staff'
import { refusal } from '../support/visitor'

const FONT = readFileSync(
  'node_modules/@fontsource-variable/lora/files/lora-latin-wght-italic.woff2',
)

const { shop, smtp } = await useCheckedShop()

async function upload(path, bytes) {
  const { body } = await shop.owner.post(`/api/admin/${path}?name=file`, bytes)
  return body.url
}

function addShirt(optionName, values, product = {}) {
  const variants = values.map(value => ({ options: [value] }))
  return addProduct(shop.db, { optionNames: [optionName], variants, ...product })
}

async function show({ slug }) {
  const { body } = await shop.guest().get(`/api/products/${slug}`)
  return body
}

describe('a look', () => {
  test('is on the storefront’s next page with its two fonts, and not in the back office', async () => {
    await shop.guest().page('/')
    await changeSettings(shop.owner, PRESETS.tea)

    const { body: html } = await shop.guest().page('/')
    expect(html).toMatch(/<html[^>]*look header-filled/)
    expect(html.match(/<link rel="preload" as="font"/g)).toHaveLength(2)
    expect((await shop.owner.page('/admin')).body).not.toMatch(/<html[^>]*look|as="font"/)
  })

  test.each([{ pageColor: 'red;}</style>' }, { textFont: 'https://example.com/a.font' }])(
    'with %o is refused',
    async change => {
      const answer = await changeSettings(shop.owner, { look: { ...PRESETS.tea.look, ...change } })
      expect(refusal(answer)).toBe('400 invalid_input')
    },
  )

  test('takes an uploaded font, which is kept while it is in use', async () => {
    const [used, unused] = [await upload('fonts', FONT), await upload('fonts', 'wOF2 other')]
    await changeSettings(shop.owner, { look: { ...PRESETS.tea.look, headingFont: used } })

    for (const url of [used, unused]) utimesSync(join(shop.folder, url), 0, 0)
    await deleteUnusedPictures(shop.db, readConfig(shop.env))

    expect((await shop.guest().get(used)).bytes).toEqual(FONT)
    expect(existsSync(join(shop.folder, unused))).toBe(false)
    expect(refusal(await shop.owner.post('/api/admin/fonts?name=a.zip', 'PK'))).toBe(
      '400 not_a_font',
    )
  })

  test('can be framed only for its preview, and only by the shop', async () => {
    const framingOf = async (person, path) =>
      (await person.page(path)).headers.get('x-frame-options')

    expect(await framingOf(shop.owner, '/?preview=look')).toBe('SAMEORIGIN')
    expect(await framingOf(shop.owner, '/')).toBe('DENY')
    expect(await framingOf(shop.guest(), '/?preview=look')).toBe('DENY')
  })
})

test('the owner’s CSS is a file that only the storefront loads', async () => {
  const customCss = '.card { color: red } </style><script>alert(1)</script>'
  await shop.owner.put('/api/admin/storefront', { customCss })
  const linkIn = async (person, path) =>
    /<link[^>]*href="(\/custom\.css[^"]*)/.exec((await person.page(path)).body)?.[1]

  const { body, headers } = await shop.guest().get(await linkIn(shop.guest(), '/'))
  expect(body).toBe(customCss)
  expect(headers.get('content-type')).toContain('text/css')
  expect((await shop.guest().page('/')).body).not.toContain('alert(1)')
  expect(await linkIn(shop.owner, '/admin')).toBeUndefined()
  expect(await linkIn(shop.guest(), '/login?redirect=/admin')).toBeUndefined()
})

describe('a swatch', () => {
  test('comes with a common name, but only for a colour', async () => {
    const shirt = await show(addShirt('Colour', ['Green', 'Harvest']))
    const tea = await show(addShirt('Type', ['Green', 'Black']))

    expect(shirt.swatches).toEqual([[expect.stringMatching(/^#/), null]])
    expect(tea.swatches).toEqual([[null, null]])
  })

  test('is set once, and shows at once on pages, cards and filters', async () => {
    const shirt = addShirt('Frame color', ['Nutmeg', 'Navy'], { name: 'Swatched' })
    await shop.guest().get('/api/catalog?q=swatched')
    const swatch = { optionName: 'Farbe', value: 'NUTMEG', color: '#7e4a2e', imageUrl: null }
    await shop.owner.post('/api/admin/swatches', swatch)

    const { body: catalog } = await shop
      .guest()
      .get('/api/catalog?q=swatched&option=Frame color:Nutmeg')
    expect((await show(shirt)).swatches[0][0]).toBe('#7e4a2e')
    const { body: list } = await shop.guest().get('/api/products?q=swatched')
    expect(list.items[0].swatches).toMatchObject({
      label: 'Nutmeg, Navy',
      backgrounds: ['#7e4a2e', expect.any(String)],
    })
    expect(catalog.filters[0].values).toContainEqual(
      expect.objectContaining({ label: 'Nutmeg', swatch: '#7e4a2e' }),
    )
    expect(refusal(await shop.owner.post('/api/admin/swatches', swatch))).toBe('409 swatch_taken')
  })

  test('is asked for where a colour has none', async () => {
    addShirt('Color', ['Listed blue', 'Listed zircon'])
    const { body } = await shop.owner.get('/api/admin/swatches?q=listed')
    expect(body.items).toMatchObject([
      { value: 'Listed zircon', background: null },
      { value: 'Listed blue' },
    ])
  })
})

test('the order of values and a picture’s colour outlast an import, whose new size finds its place', async () => {
  const header = 'Handle,Title,Option1 Name,Option1 Value,Variant Price,Image Src\n'
  const rowOf = size => `tee,Tee,Size,${size},10,/demo/tee.svg\n`
  await importContent(shop.db, header + ['L', 'S'].map(rowOf).join(''))

  const path = `/api/admin/products/${(await show({ slug: 'tee' })).id}`
  const { values } = (await shop.owner.get(path)).body
  const images = [{ url: 'https://example.com/tee.jpg', alt: '', value: 'S' }]
  await shop.owner.put(path, { ...values, images, optionValues: [['S', 'L']] })
  await importContent(
    shop.db,
    (header + ['L', 'S', 'M'].map(rowOf).join('')).replaceAll('/demo/tee.svg', images[0].url),
  )

  expect(await show({ slug: 'tee' })).toMatchObject({
    images,
    options: [{ values: ['S', 'M', 'L'] }],
  })
})

test('a size chart is shared by many products, and can be deleted', async () => {
  const shirts = [addProduct(shop.db), addProduct(shop.db)]
  const chart = {
    title: 'Sizes',
    isSizeChart: true,
    bodyHtml: '<table><tr><td>S</td></tr></table>',
  }
  const { body: page } = await shop.owner.post('/api/admin/pages', chart)
  await shop.owner.post('/api/admin/product-changes', {
    ids: shirts.map(({ id }) => id),
    sizeChartId: page.id,
  })

  for (const shirt of shirts)
    expect((await show(shirt)).sizeChart).toEqual({ title: 'Sizes', html: chart.bodyHtml })

  const { body: visit } = await shop.guest().get('/api/visit')
  expect(visit.shop.menus.footer.map(item => item.label)).not.toContain('Sizes')
  expect(pagesToAgreeTo(visit.shop.pages)).toEqual([])

  await shop.owner.delete(`/api/admin/pages/${page.id}`)
  expect((await show(shirts[0])).sizeChart).toBeNull()
})

test('a product that is sold out does not lead Best match, unless it is asked for by SKU', async () => {
  addProduct(shop.db, { name: 'Lamp', descriptionHtml: '<p>Like a lantern.</p>' })
  addProduct(shop.db, { name: 'Lantern', stock: 0, sku: 'LAMP' })
  const namesFor = async q =>
    (await shop.guest().get(`/api/products?q=${q}`)).body.items.map(item => item.name)

  expect(await namesFor('lantern')).toEqual(['Lamp', 'Lantern'])
  expect(await namesFor('lamp')).toEqual(['Lantern', 'Lamp'])
})

describe('a mail', () => {
  test('has the logo, the goods’ pictures and the owner’s paragraph', async () => {
    const [logoUrl, url] = [
      await upload('pictures', await picture(600, 100)),
      await upload('pictures', await picture(300, 300)),
    ]
    await changeSettings(shop.owner, { logoUrl, logoHasName: true, timeZone: 'Europe/Berlin' })
    await shop.owner.put('/api/admin/mail-notes/confirmation', { text: 'Packed <b>by hand</b>' })
    await shop.guest().buy(addProduct(shop.db, { images: [{ url, alt: '' }] }).variantId, 1, {
      email: 'look@example.com',
    })

    const [{ html, text }] = await smtp.received('look@example.com', 1)
    expect(html).toContain('Packed &lt;b&gt;by hand&lt;/b&gt;')
    expect(text).toMatch(/\(Europe\/Berlin\).*Packed <b>by hand<\/b>.*Shipping method: Standard/s)

    const paths = Array.from(html.matchAll(/<img src="http:\/\/[^/]+([^"]+)/g), ([, path]) => path)
    const answers = await Promise.all(paths.map(path => shop.guest().get(path)))
    const pictures = await Promise.all(answers.map(({ bytes }) => sharp(bytes).metadata()))
    expect(pictures).toMatchObject([
      { format: 'png', width: 512 },
      { format: 'png', width: 160 },
    ])
  })

  test.each(BUYER_MAIL_KINDS)('of the kind %s has a whole sample', async kind => {
    const { body } = await shop.owner.post(`/api/admin/mail-notes/${kind}/preview`, {
      text: 'Mine',
    })
    expect(body.text).toContain('Mine')
    expect(body.text).not.toMatch(/mail\.\w|\(\)| \.|#\D/)
  })

  test('keeps a paragraph that someone else has saved meanwhile', async () => {
    const save = text => shop.owner.put('/api/admin/mail-notes/shipped', { text, version: 0 })
    await save('First')
    expect(refusal(await save('Second'))).toBe('409 stale')
  })
})

test('an invoice has the logo', async () => {
  await changeSettings(shop.owner, { logoUrl: await upload('pictures', await picture(600, 100)) })
  const { body: order } = await shop.guest().buy(addProduct(shop.db).variantId)
  await shop.owner.post(`/api/admin/orders/${order.id}/pay`, {})
  const { body: paid } = await shop.guest().get(`/api/orders/${order.token}`)

  const { body: pdf } = await shop.guest().get(paid.documents[0].pdfUrl)
  expect(pdf).toMatch(/\/Subtype \/Image.*\/Width 512/s)
})
