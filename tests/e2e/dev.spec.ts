import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { freePort, scratchFolder } from '../support/server'
import { test as base, expect, visit } from './fixtures'

const NUXT_DEV = ['node_modules/nuxt/bin/nuxt.mjs', 'dev', '--no-fork', '--dotenv', 'none']

const test = base.extend({
  /** `npm run dev` in place of the built shop. */
  async shop({ settings }, use) {
    const port = String(await freePort())
    const env = { PATH: process.env.PATH, PINECART_DATA: scratchFolder(), ...settings }
    const args = [...NUXT_DEV, '--host', '127.0.0.1', '--port', port]
    const server = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'ignore'] })
    const exited = once(server, 'exit')

    const shop = { url: `http://127.0.0.1:${port}`, port, printed: '' }
    server.stdout.on('data', text => {
      shop.printed += text
    })
    await use(shop)

    server.kill()
    await exited
    rmSync(env.PINECART_DATA, { recursive: true, force: true })
  },
})

// The dev server resolves packages differently from the build, so it can break by itself.
test('in development, the printed link leads to a form that validates', async ({ page, shop }) => {
  test.setTimeout(300_000)
  const setupLink = new RegExp(`:${shop.port}(/setup\\?token=[\\w-]+)`)
  await expect.poll(() => shop.printed, { timeout: 180_000 }).toMatch(setupLink)
  expect(shop.printed).toContain('filled with a demo shop')

  page.setDefaultTimeout(120_000)
  await visit(page, setupLink.exec(shop.printed)[1])
  await page.getByLabel('Password').press('Enter')
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription('Use at least 8 characters')
})
