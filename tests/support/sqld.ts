import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from './server'
import { SQLD_BINARY } from './sqld-path.mjs'

const POLL_MS = 50

export const hasSqld = existsSync(SQLD_BINARY)

async function isHealthy(url) {
  try {
    const response = await fetch(`${url}/health`)
    return response.ok
  } catch {
    return false
  }
}

/** A real libSQL server on loopback. */
export async function startSqld(folder) {
  const port = await freePort()
  const address = `127.0.0.1:${port}`
  const url = `http://${address}`
  let child

  async function start() {
    const args = ['--db-path', folder, '--http-listen-addr', address]
    child = spawn(SQLD_BINARY, args, { stdio: 'ignore' })

    while (child.exitCode === null) {
      if (await isHealthy(url)) return
      await sleep(POLL_MS)
    }
  }

  async function stop() {
    const wasRunning = child.kill('SIGKILL')
    if (wasRunning) await once(child, 'exit')
  }

  await start()
  return { url, start, stop }
}
