import http from 'node:http'

const REQUEST_TIMEOUT_MS = 200_000
const LONGEST_LOAD_MS = 600_000
const QUOTED_BYTES = 300
/** Joining the pieces of a large download would stall this process, and count as the shop's wait. */
const MAX_KEPT_BYTES = 20_000_000
const CLIENTS = 16
const ROUNDS = 3
const LONGEST_WARM_UP_SECONDS = 3

const agent = new http.Agent({ keepAlive: true })

/** Plain events, since the load generator shares the machine with the shop and must stay cheap. */
function send(options, body) {
  return new Promise((resolve, reject) => {
    const outgoing = http.request(options, response => {
      const chunks = []
      let size = 0
      response.on('data', chunk => {
        size += chunk.length
        if (size <= MAX_KEPT_BYTES) chunks.push(chunk)
      })
      response.on('error', reject)
      response.on('end', () => resolve({ response, bytes: Buffer.concat(chunks) }))
    })

    outgoing.on('error', reject)
    outgoing.on('timeout', () => outgoing.destroy(new Error(`${options.path}: no answer`)))
    outgoing.end(body)
  })
}

/**
 * One request to a port on loopback, which is the only place that the benchmark can reach. Any
 * other status than the expected one throws.
 */
export async function request(port, path, { body, headers, method, status = 200 } = {}) {
  const options = {
    host: '127.0.0.1',
    port,
    path,
    method: method ?? (body ? 'POST' : 'GET'),
    headers,
    agent,
    timeout: REQUEST_TIMEOUT_MS,
  }
  const { response, bytes } = await send(
    options,
    Buffer.isBuffer(body) ? body : JSON.stringify(body),
  )
  if (response.statusCode !== status) {
    throw new Error(`${path}: ${response.statusCode} ${bytes.subarray(0, QUOTED_BYTES)}`)
  }

  const cookie = response.headers['set-cookie']?.[0].split(';')[0]
  return { bytes, cookie, json: () => JSON.parse(bytes) }
}

function percentile(sortedValues, share) {
  const index = Math.floor(share * (sortedValues.length - 1))
  return sortedValues[index]
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return sorted[Math.floor(sorted.length / 2)]
}

/**
 * Keeps some clients busy with `action` until `until(elapsedMs)` holds, and for ten minutes at most.
 * A failure ends the benchmark.
 */
export async function runLoad(action, { clients, until }) {
  const durations = []
  const startedAt = performance.now()
  const elapsed = () => performance.now() - startedAt

  async function runClient() {
    while (!until(elapsed()) && elapsed() < LONGEST_LOAD_MS) {
      const before = performance.now()
      await action()
      durations.push(performance.now() - before)
    }
  }
  await Promise.all(Array.from({ length: clients }, runClient))

  durations.sort((a, b) => a - b)
  return {
    count: durations.length,
    perSecond: (1000 * durations.length) / elapsed(),
    p50: percentile(durations, 0.5),
    p99: percentile(durations, 0.99),
    longest: durations.at(-1),
  }
}

/** A warm-up, then the middle one of three rounds. `action` gets a number that counts up. */
export async function measureThroughput(action, seconds) {
  let requestNumber = -1

  function nextAction() {
    requestNumber++
    return action(requestNumber)
  }

  function runRound(roundSeconds) {
    const until = elapsed => elapsed > roundSeconds * 1000
    return runLoad(nextAction, { clients: CLIENTS, until })
  }

  await runRound(Math.min(LONGEST_WARM_UP_SECONDS, seconds))

  const rounds = []
  while (rounds.length < ROUNDS) {
    const round = await runRound(seconds)
    rounds.push(round)
  }
  const medianRate = median(rounds.map(round => round.perSecond))
  return rounds.find(round => round.perSecond === medianRate)
}
