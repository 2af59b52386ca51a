import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { testFile, testFolder, useServer } from '../support/db'
import { PASSWORD, pinecart } from '../support/server'

/** A line of the help's list of subcommands. The group is the name. */
const SUBCOMMAND_LINE = /^\s+`?(\w+)`? {2,}\w/gm

const shop = useServer()

function failureWith(text) {
  return { code: 1, stderr: expect.stringContaining(text) }
}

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

  expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(line)])
})

test('every subcommand has help', async () => {
  const { stdout } = await pinecart(['--help'], { NO_COLOR: '1' })
  const names = [...stdout.matchAll(SUBCOMMAND_LINE)].map(([, name]) => name)
  expect(names).toEqual(expect.arrayContaining(['serve', 'admin', 'import']))

  for (const name of names) {
    const help = await pinecart([name, '--help'], { NO_COLOR: '1' })
    expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining('USAGE') })
    expect(help.stdout).toContain(`pinecart ${name}`)
  }
})

test('a mistyped flag is refused', async () => {
  const result = await shop.run(['import', 'x.csv', '--dryrun'])
  expect(result).toMatchObject(failureWith('--dryrun'))
})

describe('admin', () => {
  test('creates an admin in a new folder', async () => {
    const { code } = await pinecart(['admin', 'new@example.com'], {
      PINECART_DATA: join(testFolder(), 'new'),
      PINECART_ADMIN_PASSWORD: 'long enough',
    })
    expect(code).toBe(0)
  })

  test('takes over an account while the shop serves', async () => {
    const squatter = await shop.member('owner@example.com')
    await shop.run(['admin', 'Owner@example.com'], { PINECART_ADMIN_PASSWORD: PASSWORD })
    const owner = await shop.signedIn('owner@example.com')
    expect(owner.user.role).toBe('admin')

    const { body } = await squatter.get('/api/me')
    expect(body.user).toBeNull()
  })

  test('refuses a short password', async () => {
    const result = await shop.run(['admin', 'a@example.com'], { PINECART_ADMIN_PASSWORD: 'short' })
    expect(result).toMatchObject(failureWith('8 characters'))
  })
})

describe('import of a file with an error', () => {
  function runImport(...flags) {
    const file = testFile('Handle,Title,Variant Price\njug,Jug,12.50\npot,Pot,free\n')
    return shop.run(['import', file, ...flags])
  }

  async function productNames() {
    const { body } = await shop.guest().get('/api/products')
    return body.items.map(product => product.name)
  }

  test('is refused, naming the cell', async () => {
    const result = await runImport()
    expect(result).toMatchObject(failureWith('Row 3, column “Variant Price”, value “free”'))
    expect(await productNames()).toEqual([])
  })

  test('only counts with --dry-run', async () => {
    const { stdout } = await runImport('--skip-invalid', '--dry-run', '--json')
    expect(JSON.parse(stdout)).toMatchObject({ created: 1, skipped: 1 })
    expect(await productNames()).toEqual([])
  })

  test('brings in the rest with --skip-invalid, while the shop serves', async () => {
    const { code } = await runImport('--skip-invalid')
    expect(code).toBe(0)
    expect(await productNames()).toEqual(['Jug'])
  })
})
