import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { brotliCompressSync } from 'node:zlib'
import { productValues } from '../support/staff'
import { actAs, expect, sharedTest, visit } from './fixtures'

const test = sharedTest.extend({
  /** Shows some HTML as another site would, from a second origin. */
  async otherSite({ page }, use) {
    let html
    const server = createServer((request, response) => {
      const isScript = request.url.endsWith('.js')
      response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
      response.end(
        isScript
          ? readFileSync('node_modules/single-spa/lib/es2015/esm/single-spa.min.js')
          : `<!doctype html><html lang="en">${html}`,
      )
    }).listen(0, '127.0.0.1')
    await once(server, 'listening')
    await use(content => {
      html = content
      return page.goto(`http://127.0.0.1:${server.address().port}`)
    })
    server.close()
  },
})

test('the snippet gives a live card on a plain page, keeps styles apart, and leads to the cart', async ({
  page,
  stranger,
  shop,
  otherSite,
}) => {
  await actAs(stranger, shop, await shop.admin())
  await visit(stranger, '/admin/products/41')
  const snippet = await stranger.getByLabel('Buy button').inputValue()
  await otherSite(
    `<style>* { color: red; letter-spacing: 9px } a, select { display: none }</style><p class="buy">Host text</p>${snippet}`,
  )

  const card = page.locator('pinecart-buy')
  await expect(card.getByText('$24.00')).toHaveCSS('color', 'rgb(28, 25, 23)')
  await expect(card.getByText('$24.00')).toHaveCSS('letter-spacing', 'normal')
  await expect(page.getByText('Host text')).toHaveCSS('padding', '0px')
  await card.getByLabel('Colour').selectOption('Indigo')
  await expect(card.locator('img')).toHaveAttribute('src', /indigo/)
  await card.getByRole('link', { name: 'Buy now' }).click()
  await expect(page).toHaveURL(/\/cart$/)
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Everyday Mug.*Indigo/])
})

test('it asks a product’s questions, and takes the answers to the cart', async ({
  page,
  shop,
  otherSite,
}) => {
  const admin = await shop.admin()
  const questions = [{ label: 'Engraving', required: true, maxLength: 5 }]
  await admin.post('/api/admin/products', productValues({ name: 'Ring', questions }))
  await otherSite(
    `<script type="module" src="${shop.url}/buy-button.js"></script><pinecart-buy product="ring"></pinecart-buy>`,
  )

  const answer = page.getByLabel('Engraving')
  await answer.fill('Too long')
  await expect(answer).toHaveJSProperty('validationMessage', 'Use at most 5 characters')
  await answer.fill('A&B+🇩🇪')
  await page.getByRole('button', { name: 'Buy now' }).click()
  await expect(page.getByRole('main')).toContainText('Engraving: A&B+🇩🇪')
})

test('single-spa mounts and unmounts it', async ({ page, shop, otherSite, expected }) => {
  expected.push(/404/)
  await otherSite(`<a href="#vase">Vase</a> <a href="#gone">Gone</a> <div id="slot"></div><script type="module">
    import { registerApplication, start } from '/single-spa.js'
    for (const [name, product] of [['vase', 'moon-vase'], ['gone', 'no-such-thing']]) registerApplication({
      name, app: () => import('${shop.url}/buy-button.js'), activeWhen: ({ hash }) => hash === '#' + name, customProps: { product, domElement: slot },
    })
    start()
  </script>`)
  await page.getByRole('link', { name: 'Vase' }).click()
  await expect(page.locator('#slot').getByRole('link', { name: 'Moon Vase' })).toBeVisible()
  await page.getByRole('link', { name: 'Gone' }).click()
  await expect(page.locator('#slot article')).toHaveText([
    'This product is not available right now.',
  ])
})

test('its bundle is under 40 kB of brotli', async ({ shop }) => {
  const { bytes, body } = await shop.guest().get('/buy-button.js')
  expect(body).toContain('pinecart-buy')
  expect(brotliCompressSync(bytes).length).toBeLessThan(40_000)
})
