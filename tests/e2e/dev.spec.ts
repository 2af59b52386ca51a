import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { freePort, scratchFolder } from '../support/server'
import { test as base, expect, press, visit } from './fixtures'

const test = base.extend({
  /** `npm run dev` in place of the built shop. */
  async shop({ settings }, use) {
    const port = String(await freePort())
    const env = { PATH: process.env.PATH, PINECART_DATA: scratchFolder(), PORT: port, ...settings }
    const args = ['node_modules/nuxt/bin/nuxt.mjs', 'dev', '--no-fork', '--host', '127.0.0.1']
    const server = spawn(process.execPath, args, { env, stdio: 'ignore' })
    const exited = once(server, 'exit')

    await use({ url: `http://127.0.0.1:${port}` })

    server.kill()
    await exited
    rmSync(env.PINECART_DATA, { recursive: true, force: true })
  },
})

// The dev server resolves packages differently from the build, so it can break by itself.
test('in development, a form of Nuxt UI fields hydrates and validates', async ({ page, shop }) => {
  test.setTimeout(300_000)
  const isUp = () =>
    fetch(`${shop.url}/api/health`).then(
      ({ ok }) => ok,
      () => false,
    )
  await expect.poll(isUp, { timeout: 180_000 }).toBe(true)

  page.setDefaultTimeout(120_000)
  await visit(page, '/login')
  await press(page, 'Sign in')
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription('This is required')
})
