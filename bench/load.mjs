import { Agent, request } from 'node:http'

const agent = new Agent({ keepAlive: true })

/** One request to a port on loopback, which is the only place that the benchmark can reach. Anything but a 200 throws. */
export function call(port, path, { body, headers } = {}) {
  return new Promise((resolve, reject) => {
    const outgoing = request(
      {
        host: '127.0.0.1',
        port,
        path,
        agent,
        headers,
        method: body ? 'POST' : 'GET',
        timeout: 30_000,
      },
      response => {
        const parts = []
        response
          .on('data', part => parts.push(part))
          .on('error', reject)
          .on('end', () => {
            const bytes = Buffer.concat(parts)
            if (response.statusCode === 200)
              resolve({
                bytes,
                json: () => JSON.parse(bytes),
                cookie: response.headers['set-cookie']?.[0].split(';')[0],
              })
            else reject(new Error(`${path}: ${response.statusCode} ${bytes.subarray(0, 300)}`))
          })
      },
    )
    outgoing
      .on('error', reject)
      .on('timeout', () => outgoing.destroy(new Error(`${path}: no answer`)))
      .end(body && JSON.stringify(body))
  })
}

/** Keeps some clients busy with `act` until `isOver`, and for ten minutes at most. A failure ends the benchmark. */
export async function drive(act, clients, isOver) {
  const durations = []
  const began = performance.now()
  await Promise.all(
    Array.from({ length: clients }, async () => {
      while (!isOver(performance.now() - began) && performance.now() - began < 600_000) {
        const before = performance.now()
        await act()
        durations.push(performance.now() - before)
      }
    }),
  )
  durations.sort((a, b) => a - b)
  const at = share => durations[Math.floor(share * (durations.length - 1))]
  return {
    count: durations.length,
    rate: (1000 * durations.length) / (performance.now() - began),
    p50: at(0.5),
    p99: at(0.99),
  }
}

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]

/** A warm-up, then the middle one of three rounds. `act` gets a number that counts up. */
export async function rateOf(act, seconds, clients = 16) {
  let number = 0
  const round = length =>
    drive(
      () => act(number++),
      clients,
      elapsed => elapsed > length * 1000,
    )
  await round(Math.min(3, seconds))
  return [await round(seconds), await round(seconds), await round(seconds)].sort(
    (a, b) => a.rate - b.rate,
  )[1]
}
