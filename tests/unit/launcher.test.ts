import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { testFolder } from '../support/db'

const COPIED = ['bin', 'scripts']
const LEFT_OUT = ['node_modules', 'dist', '.output', '.env']

const NOISY_NPM = 'echo "bundler note"; echo "bundler warning" >&2'

/** A checkout that was never built, in which `npm` is the given shell script. */
function unbuiltCheckout(npmScript) {
  const folder = testFolder()
  for (const name of readdirSync('.')) {
    const path = join(folder, name)
    if (COPIED.includes(name)) cpSync(name, path, { recursive: true })
    else if (!LEFT_OUT.includes(name)) symlinkSync(resolve(name), path)
  }

  for (const name of ['node_modules/nuxt', 'dist/cli', '.output']) {
    mkdirSync(join(folder, name), { recursive: true })
  }
  writeFileSync(join(folder, 'dist/cli/main.js'), 'console.log("The greeting")')
  writeFileSync(join(folder, 'npm'), `#!/bin/sh\n${npmScript}\n`, { mode: 0o755 })
  writeFileSync(join(folder, 'npx'), '#!/bin/sh\necho "npx $*"\n', { mode: 0o755 })
  return folder
}

function runIn(folder, args, variables = {}) {
  const env = { PATH: folder + delimiter + process.env.PATH, ...variables }
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: Infinity }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options)
  return { status, stdout, stderr }
}

test('a first start prints its progress and the greeting, and nothing else', () => {
  const checkout = unbuiltCheckout(NOISY_NPM)

  const { status, stdout, stderr } = runIn(checkout, ['bin/pinecart.mjs', 'serve'])

  expect({ status, stdout }).toEqual({ status: 0, stdout: 'The greeting\n' })
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^Installing dependencies/),
    expect.stringMatching(/^Building the command/),
    expect.stringMatching(/^Building the shop/),
  ])
})

test('a step that fails shows all of its output, in order, and stops the start', () => {
  // Far more than a pipe holds at once.
  const checkout = unbuiltCheckout(`${NOISY_NPM}; seq 300000; exit 3`)

  const { status, stdout, stderr } = runIn(checkout, ['bin/pinecart.mjs', 'serve'])

  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
  expect(stderr.slice(0, 200)).toContain('bundler note\nbundler warning\n1\n2\n')
  expect(stderr.slice(-200)).toContain('\n300000\nStopped, because this failed: npm install')
})

test("a developer's build shows its warnings", () => {
  const checkout = unbuiltCheckout(NOISY_NPM)

  const { status, stderr } = runIn(checkout, ['scripts/build.mjs'])

  expect(status).toBe(0)
  expect(stderr).toContain('bundler warning')
})

test('`npm install` in a checkout prepares the types, and builds nothing', () => {
  const checkout = unbuiltCheckout(NOISY_NPM)

  const { stderr } = runIn(checkout, ['scripts/prepare.mjs'], { INIT_CWD: checkout })

  expect(stderr).toBe('npx nuxt prepare\n')
})

test('an install from git into another folder builds the shop', () => {
  const checkout = unbuiltCheckout(NOISY_NPM)

  const { stderr } = runIn(checkout, ['scripts/prepare.mjs'], { INIT_CWD: testFolder() })

  expect(stderr).toMatch(/Building the command.*Building the shop/s)
})

test('the command reads `.env`, and the environment wins', () => {
  const checkout = unbuiltCheckout(NOISY_NPM)
  writeFileSync(join(checkout, '.env'), '# Mine\r\nPORT=4000\r\nHOST="pa$$word"\r\n')
  writeFileSync(
    join(checkout, 'dist/cli/main.js'),
    'console.log(process.env.PORT, process.env.HOST)',
  )

  const { stdout } = runIn(checkout, ['bin/pinecart.mjs', 'check'], { PORT: '5000' })

  expect(stdout).toBe('5000 pa$$word\n')
})
