import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { testFolder } from '../support/db'
import { freePort, pinecart, startShop } from '../support/server'

async function serve(settings, args) {
  const shop = await startShop(settings, args)
  onTestFinished(() => shop.stop())
  return shop
}

test("--version prints the package's version alone", async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))

  const result = await pinecart(['--version'], {})

  expect(result).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
})

test.each(['1', '2'])(
  '--port and --host override PORT and HOST, with %s workers',
  async workers => {
    const port = await freePort()
    const flags = ['--port', String(port), '--host', '127.0.0.1', '--workers', workers]

    const shop = await serve({ HOST: '127.0.0.2' }, flags)

    const health = await fetch(`http://127.0.0.1:${port}/api/health`)
    expect(health.status).toBe(200)
    await expect(fetch(`${shop.url}/api/health`)).rejects.toThrow()
  },
)

test('the default public URL follows --port, in the greeting and in the workers', async () => {
  const port = await freePort()

  const shop = await serve({}, [`--port=${port}`, '--workers', '2'])

  const robots = await fetch(`http://127.0.0.1:${port}/robots.txt`)
  expect(await robots.text()).toContain(`http://localhost:${port}/sitemap.xml`)
  expect(shop.output.stdout).toContain(`Pinecart is open at http://localhost:${port}\n`)
})

test.each([
  { args: ['--port', 'http'] },
  { args: ['--port', '0'] },
  { args: ['--port', '65536'] },
  { args: ['--port', '80.5'] },
  { args: ['--port', '-1'] },
  { args: ['--port'] },
  { args: ['--host', 'http://localhost'] },
  { args: ['--host', 'localhost:3000'] },
  { args: ['--host', '--workers', '2'] },
  { args: ['--host'] },
])('serve $args gets one line that names the flag', async ({ args }) => {
  const [flag] = args

  const result = await pinecart(['serve', ...args], { PINECART_DATA: testFolder() })

  expect(result).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^${flag} must be .+\n$`)),
  })
})

test('a busy port is blamed on the flag that chose it', async () => {
  const shop = await serve()

  const result = await shop.run(['serve', '--port', shop.env.PORT])

  expect(result).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^Port \d+ is already in use.* --port .*\n$/),
  })
})
