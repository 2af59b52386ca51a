import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testFile, testFolder, useServer } from '../support/db'
import { pinecart } from '../support/server'

const shop = useServer()

test.each([
  ['a wrong port', () => ({ PORT: 'http' }), /^PORT must be a number/],
  ['a wrong switch', () => ({ PINECART_DEMO: 'maybe' }), /^PINECART_DEMO must be 0 or 1/],
  ['a wrong address', () => ({ PINECART_URL: 'shop.example' }), /^PINECART_URL must be an address/],
  ['a busy port', () => ({}), /^Port \d+ is already in use/],
  [
    'a folder that cannot be made',
    () => ({ PINECART_DATA: join(testFile(''), 'data') }),
    /^Cannot use the data folder/,
  ],
])('%s gets one clear line', async (_, env, line) => {
  const { code, stdout, stderr } = await shop.run(['serve'], env())
  expect([code, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringMatching(line)]])
})

test('every subcommand has help, and a mistyped flag is refused', async () => {
  const names = [
    ...(await pinecart(['--help'], { NO_COLOR: '1' })).stdout.matchAll(/^\s+`?(\w+)`? {2,}\w/gm),
  ].map(([, name]) => name)
  expect(names).toEqual(expect.arrayContaining(['serve', 'admin', 'import']))
  for (const name of names)
    expect(await pinecart([name, '--help'], {})).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('USAGE'),
    })
  expect(await shop.run(['import', 'x.csv', '--dryrun'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--dryrun'),
  })
})

test('admin creates an admin in a new folder, and takes over an account while the shop serves', async () => {
  expect(
    (
      await pinecart(['admin', 'new@example.com'], {
        PINECART_DATA: join(testFolder(), 'new'),
        PINECART_ADMIN_PASSWORD: 'long enough',
      })
    ).code,
  ).toBe(0)
  const squatter = await shop.member('owner@example.com')
  expect((await shop.admin('Owner@example.com')).user.role).toBe('admin')
  expect((await squatter.get('/api/me')).body.user).toBeNull()
  expect(
    await shop.run(['admin', 'a@example.com'], { PINECART_ADMIN_PASSWORD: 'short' }),
  ).toMatchObject({ code: 1, stderr: expect.stringContaining('8 characters') })
})

test('import refuses a file with an error, and with --skip-invalid brings in the rest while the shop serves', async () => {
  const file = testFile('Handle,Title,Variant Price\njug,Jug,12.50\npot,Pot,free\n')
  const names = async () =>
    (await shop.guest().get('/api/products')).body.items.map(item => item.name)
  expect(await shop.run(['import', file])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Row 3, column “Variant Price”, value “free”'),
  })
  expect(
    JSON.parse((await shop.run(['import', file, '--skip-invalid', '--dry-run', '--json'])).stdout),
  ).toMatchObject({ created: 1, skipped: 1 })
  expect(await names()).toEqual([])
  expect((await shop.run(['import', file, '--skip-invalid'])).code).toBe(0)
  expect(await names()).toEqual(['Jug'])
})
