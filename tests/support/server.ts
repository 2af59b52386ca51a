import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { visitor } from './visitor'

export const PASSWORD = 'correct horse battery'

/** Merchants' real files, which are not part of the project. Tests that need them skip without. */
export const CATALOGS = '../shared/catalogs'
export const hasCatalogs = existsSync(CATALOGS)

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'pinecart-'))

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts the built command with only the given settings, whatever the developer's shell holds. */
function launch(args, env) {
  const child = spawn(process.execPath, ['dist/cli/main.js', ...args], {
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', text => (output[stream] += text))
  return { child, output, exited: once(child, 'close').then(([code]) => ({ code, ...output })) }
}

export const pinecart = (args, env) => launch(args, env).exited

/** The built shop on a port and in a data folder of its own. */
export async function startShop(settings = {}, args = []) {
  const env = {
    PINECART_DATA: scratchFolder(),
    PORT: String(await freePort()),
    PINECART_DEMO: '0',
    PINECART_RATE_LIMIT: '0',
    ...settings,
  }
  const url = `http://127.0.0.1:${env.PORT}`
  let running

  async function start() {
    running = launch(['serve', ...args], env)
    await Promise.race([
      once(running.child.stdout, 'data'),
      running.exited.then(({ stderr }) =>
        Promise.reject(new Error(`The shop did not start: ${stderr}`)),
      ),
    ])
  }

  function kill(signal = 'SIGTERM') {
    running.child.kill(signal)
    return running.exited
  }

  async function signedIn(email) {
    const person = visitor(url)
    const { status, body } = await person.post('/api/auth/sign-in/email', {
      email,
      password: PASSWORD,
    })
    if (status !== 200) throw new Error(`Could not sign in: ${body.message}`)
    return Object.assign(person, { user: body.user })
  }

  await start()
  return {
    ...{ url, env, start, kill, signedIn, folder: env.PINECART_DATA },
    get output() {
      return running.output
    },
    get pid() {
      return running.child.pid
    },
    run: (args, extra = {}) => pinecart(args, { ...env, ...extra }),
    guest: () => visitor(url),
    async member(email) {
      const person = visitor(url)
      const { body } = await person.post('/api/auth/sign-up/email', {
        name: 'Test Member',
        email,
        password: PASSWORD,
      })
      return Object.assign(person, { user: body.user })
    },
    async admin(email = 'owner@example.com') {
      await pinecart(['admin', email], { ...env, PINECART_ADMIN_PASSWORD: PASSWORD })
      return signedIn(email)
    },
    async stop() {
      await kill()
      rmSync(env.PINECART_DATA, { recursive: true, force: true })
    },
  }
}
