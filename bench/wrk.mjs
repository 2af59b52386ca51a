import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { median } from './load.mjs'

const ROUNDS = 3

const run = promisify(execFile)

async function runRound(port, path, seconds) {
  const url = `http://127.0.0.1:${port}${path}`
  const args = ['-t1', '-c16', `-d${seconds}s`, '-H', 'accept-encoding: br', url]
  const { stdout } = await run('wrk', args)
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`${path} failed:\n${stdout}`)

  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1])
}

/**
 * Requests a second for one address, at rates where a load generator in Node would itself be the
 * limit. Undefined if `wrk` is not installed.
 */
export async function measureWithWrk(port, path, seconds) {
  try {
    await runRound(port, path, seconds)
  } catch (error) {
    if (error.code === 'ENOENT') return undefined
    throw error
  }

  const rates = []
  while (rates.length < ROUNDS) {
    const rate = await runRound(port, path, seconds)
    rates.push(rate)
  }
  return median(rates)
}
