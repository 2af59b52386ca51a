import { execFileSync, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hashPassword } from 'better-auth/crypto'
import Database from 'better-sqlite3'
import { visitor } from './visitor'

export const PASSWORD = 'correct horse battery'

/** Merchants' real files, which are not part of the project. Tests that need them skip without. */
export const CATALOGS = '../shared/catalogs'
export const hasCatalogs = existsSync(CATALOGS)

/** A new temporary folder, which the caller removes. */
export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'pinecart-'))
}

export function newEmail() {
  return `${randomUUID().slice(0, 8)}@example.com`
}

/** Starts a server on a free port of loopback, and gives the port. */
export async function listenOnLoopback(server) {
  server.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return server.address().port
}

export async function freePort() {
  const server = createServer()
  const port = await listenOnLoopback(server)
  server.close()
  await once(server, 'close')
  return port
}

/** A test's process ends before optimising its code would pay, and the other core has work of its own. */
const NODE_FLAGS = ['--no-opt', '--single-threaded-gc', '--min-semi-space-size=16']

/** Starts the built command with only the given settings, whatever the developer's shell holds. */
export function launch(args, env) {
  const child = spawn(process.execPath, [...NODE_FLAGS, 'dist/cli/main.js', ...args], {
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })

  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8')
    child[stream].on('data', text => {
      output[stream] += text
    })
  }

  const exited = once(child, 'close').then(([code]) => ({ code, ...output }))
  return { child, output, exited }
}

/** Runs the built command to its end, and gives its exit code and output. */
export function pinecart(args, env) {
  return launch(args, env).exited
}

/** The shop prints its greeting once it is listening. */
async function waitForGreeting({ child, exited }) {
  const greeted = once(child.stdout, 'data')
  const failed = exited.then(({ stderr }) => {
    throw new Error(`The shop did not start: ${stderr}`)
  })
  await Promise.race([greeted, failed])
}

async function signIn(url, email) {
  const person = visitor(url)
  const credentials = { email, password: PASSWORD }
  const { status, body } = await person.post('/api/auth/sign-in/email', credentials)
  if (status !== 200) throw new Error(`Could not sign in: ${body.message}`)

  person.user = body.user
  return person
}

let passwordHash

/** Adds a new admin without the second that `pinecart admin` takes. False if the account exists. */
async function insertAdmin(folder, email) {
  passwordHash ??= await hashPassword(PASSWORD)
  const values = {
    id: randomUUID(),
    name: email.split('@')[0],
    email,
    passwordHash,
    at: Date.now(),
  }
  const db = new Database(join(folder, 'shop.db'))
  const run = sql => db.prepare(sql).run(values)

  const { changes } = run(`
    insert or ignore into users (id, name, email, role, created_at, updated_at)
    values (:id, :name, :email, 'admin', :at, :at)`)
  if (changes > 0) {
    run(`
      insert into accounts (id, user_id, account_id, provider_id, password, created_at, updated_at)
      values (:id, :id, :id, 'credential', :passwordHash, :at, :at)`)
    db.exec(`delete from links where purpose = 'setup'`)
  }
  db.close()
  return changes > 0
}

async function signUp(url, email) {
  const person = visitor(url)
  const account = { name: 'Test Member', email, password: PASSWORD }
  const { body } = await person.post('/api/auth/sign-up/email', account)
  person.user = body.user
  return person
}

/** The built shop on a port and in a data folder of its own. */
export async function startShop(settings = {}, args = []) {
  const port = await freePort()
  const env = {
    PINECART_DATA: settings.PINECART_DATA ?? scratchFolder(),
    PORT: String(port),
    PINECART_DEMO: '0',
    PINECART_RATE_LIMIT: '0',
    ...settings,
  }
  const url = `http://127.0.0.1:${env.PORT}`
  let running

  async function start() {
    running = launch(['serve', ...args], env)
    await waitForGreeting(running)
  }

  function kill(signal = 'SIGTERM') {
    running.child.kill(signal)
    return running.exited
  }

  /** `kill -9` for the shop and each of its workers, which would otherwise end in good order. */
  function killAll() {
    const { pid } = running.child
    const workerPids = execFileSync('pgrep', ['-P', String(pid)], { encoding: 'utf8' })
    const exit = kill('SIGKILL')
    for (const workerPid of workerPids.trim().split('\n'))
      process.kill(Number(workerPid), 'SIGKILL')
    return exit
  }

  async function stop() {
    await kill()
    rmSync(env.PINECART_DATA, { recursive: true, force: true })
  }

  /** Runs another subcommand on the same shop. */
  function run(commandArgs, extraEnv = {}) {
    return pinecart(commandArgs, { ...env, ...extraEnv })
  }

  async function admin(email = 'owner@example.com') {
    const isInserted = !env.PINECART_DATABASE_URL && (await insertAdmin(env.PINECART_DATA, email))
    if (!isInserted) await run(['admin', email], { PINECART_ADMIN_PASSWORD: PASSWORD })
    return signIn(url, email)
  }

  await start()
  return {
    url,
    env,
    folder: env.PINECART_DATA,
    get output() {
      return running.output
    },
    get pid() {
      return running.child.pid
    },

    start,
    kill,
    killAll,
    stop,
    run,

    guest: () => visitor(url),
    member: (email = newEmail()) => signUp(url, email),
    signedIn: email => signIn(url, email),
    admin,
  }
}
