import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { request } from './load.mjs'

const POLL_MS = 10
const MAX_POLLS = 6000

const children = new Set()
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL')
})

/** MiB of a field of Linux's /proc/PID/status. NaN elsewhere, and once the process has ended. */
function readMemory(pid, field) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8')
    const [, kibibytes] = new RegExp(`${field}:\\s+(\\d+)`).exec(status)
    return kibibytes / 1024
  } catch {
    return Number.NaN
  }
}

/** MiB of a process and the workers that it has started. */
function readMemoryWithWorkers(pid) {
  const workerPids = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ')
  const sizes = [pid, ...workerPids].map(each => readMemory(each, 'VmRSS') || 0)
  return sizes.reduce((total, size) => total + size)
}

/** Starts a process that does not outlive the benchmark. `exited` resolves with its exit code. */
export function startProcess(command, args, env) {
  const child = spawn(command, args, { env: { PATH: process.env.PATH, ...env }, stdio: 'ignore' })
  children.add(child)

  const exited = once(child, 'exit').then(([code]) => {
    children.delete(child)
    return code
  })

  return {
    exited,
    isRunning: () => children.has(child),
    memory: () => readMemory(child.pid, 'VmRSS'),
    memoryWithWorkers: () => readMemoryWithWorkers(child.pid),
    peakMemory: () => readMemory(child.pid, 'VmHWM'),
    async stop() {
      child.kill()
      await exited
    },
  }
}

export function pinecart(args, env) {
  return startProcess(process.execPath, ['dist/cli/main.js', ...args], env)
}

export async function waitForAnswer(port, path) {
  for (let poll = 0; poll < MAX_POLLS; poll++) {
    try {
      await request(port, path)
      return
    } catch {
      await sleep(POLL_MS)
    }
  }
  throw new Error(`Nothing answers ${path}`)
}

/** Starts the shop. `startMs` is how long it took to answer `path`. */
export async function serve(env, path = '/api/health') {
  const startedAt = performance.now()
  const server = pinecart(['serve'], env)
  await waitForAnswer(env.PORT, path)
  return { ...server, startMs: performance.now() - startedAt }
}
