import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort, scratchFolder } from './server'
import { TOOLS_FOLDER } from './tools-path.mjs'

const POLL_MS = 50

function findTool(name) {
  const found = [`${TOOLS_FOLDER}/bin/${name}`, name].find(
    path => !spawnSync(path, ['--help']).error,
  )
  if (!found) console.warn(`${name} is not installed, so the tests that need it are skipped.`)
  return found
}

export const rclone = findTool('rclone')
export const mailpit = findTool('mailpit')

/** Starts a program, and waits until it answers at `url`. Gives a function that ends it. */
async function serve(program, args, url) {
  const child = spawn(program, args, { stdio: 'ignore' })
  const exited = once(child, 'exit')

  while (!(await fetch(url).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(`${program} did not start`)
    await sleep(POLL_MS)
  }

  return async () => {
    child.kill('SIGKILL')
    await exited
  }
}

/** A real S3 server on loopback, whose bucket is a folder. */
export async function startStore() {
  const root = scratchFolder()
  const address = `127.0.0.1:${await freePort()}`
  const details = {
    endpoint: `http://${address}`,
    bucket: 'backups',
    folder: 'shop',
    accessKeyId: 'test-id',
    secretAccessKey: 'test-secret',
  }
  const folder = join(root, details.bucket, details.folder)
  mkdirSync(folder, { recursive: true })

  const login = `${details.accessKeyId},${details.secretAccessKey}`
  const args = [
    'serve',
    's3',
    root,
    '--addr',
    address,
    '--auth-key',
    login,
    '--dir-cache-time',
    // With no time at all, rclone keeps a core busy.
    '100ms',
  ]
  let end = await serve(rclone, args, details.endpoint)

  return {
    details,
    folder,
    url: `${details.endpoint}/${details.bucket}/${details.folder}`,
    files: () => readdirSync(folder).sort(),
    goDown: () => end(),
    async comeBack() {
      end = await serve(rclone, args, details.endpoint)
    },
    async stop() {
      await end()
      rmSync(root, { recursive: true, force: true })
    },
  }
}

/** A real mail server on loopback. */
export async function startMailpit() {
  const [smtpPort, httpPort] = [await freePort(), await freePort()]
  const url = `http://127.0.0.1:${httpPort}`
  const folder = scratchFolder()
  const args = [
    ['--smtp', `127.0.0.1:${smtpPort}`, '--listen', `127.0.0.1:${httpPort}`],
    ['--database', join(folder, 'mail.db'), '--disable-version-check', '--smtp-disable-rdns'],
  ]
  const end = await serve(mailpit, args.flat(), url)

  async function read(path) {
    const response = await fetch(`${url}/api/v1/${path}`)
    return response.json()
  }

  return {
    settings: { PINECART_SMTP_URL: `smtp://127.0.0.1:${smtpPort}` },
    /** The mails that a search finds, newest first. */
    async find(query) {
      const { messages } = await read(`search?${new URLSearchParams({ query })}`)
      return Promise.all(messages.map(({ ID }) => read(`message/${ID}`)))
    },
    async stop() {
      await end()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
