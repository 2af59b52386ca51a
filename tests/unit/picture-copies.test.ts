import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { download } from '#domain/importing/pictures/download'
import { isPublicIp } from '#platform/public-ip'
import { showPictureCopies, copyNextPicture } from '#domain/importing/pictures/queue'
import { execute, openDb, testFile, testFolder } from '../support/db'
import { catalogOf, importFile } from '../support/importing'
import { listenOnLoopback } from '../support/server'
import { picture } from '../support/staff'

// The rule is checked as a pure function. Every request below goes to a server that the test
// started on loopback.

const ALLOW_LOOPBACK = { allowsIp: ip => ip === '127.0.0.1', timeout: 10_000 }
const NOT_PUBLIC = /not on the public internet/

/**
 * Starts a server that lasts as long as the test. `requests` lists the paths that it was asked for.
 */
async function serve(handle) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request.url)
    handle(response, request.url)
  })

  const port = await listenOnLoopback(server)
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  return { requests, port, url: `http://127.0.0.1:${port}` }
}

function redirect(response, location) {
  response.writeHead(302, { location }).end()
}

test.each([
  '0.0.0.0',
  '10.1.2.3',
  '100.64.0.1',
  '127.0.0.1',
  '169.254.0.7',
  '172.16.0.1',
  '172.31.255.255',
  '192.168.1.1',
  '224.0.0.1',
  '255.255.255.255',
  '::',
  '::1',
  'fe80::1',
  'fd00::1',
  '::ffff:10.0.0.1',
  '::ffff:7f00:1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
  'nonsense',
])('%s is not a public IP address', ip => {
  expect(isPublicIp(ip)).toBe(false)
})

test.each(['11.0.0.1', '172.32.0.1', '223.255.255.1', '2a00::1'])(
  '%s is a public IP address',
  ip => {
    expect(isPublicIp(ip)).toBe(true)
  },
)

test.each(['127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]', 'localhost'])(
  'a link to %s is refused before any connection',
  async host => {
    const { port, requests } = await serve(response => response.end())

    await expect(download(`http://${host}:${port}/`)).rejects.toThrow(NOT_PUBLIC)
    expect(requests).toEqual([])
  },
)

test.each(['127.0.0.1', 'localhost'])(
  'a redirect to %s is checked like the first address',
  async host => {
    const target = await serve(response => response.end())
    const first = await serve(response => redirect(response, `http://${host}:${target.port}/`))
    // The first server stands for a public one, until it has answered.
    const rules = { ...ALLOW_LOOPBACK, allowsIp: () => first.requests.length === 0 }

    await expect(download(first.url, rules)).rejects.toThrow(NOT_PUBLIC)
    expect({ first: first.requests, target: target.requests }).toEqual({ first: ['/'], target: [] })
  },
)

test('an answer that is too large is given up', async () => {
  const { url } = await serve(response => response.end(Buffer.alloc(21 * 1024 * 1024)))

  await expect(download(url, ALLOW_LOOPBACK)).rejects.toThrow(/20 MB/)
})

test('an answer that never ends is given up', async () => {
  const { url } = await serve(response => response.write('x'))

  await expect(download(url, { ...ALLOW_LOOPBACK, timeout: 200 })).rejects.toThrow(/abort/i)
})

test('redirects in a circle are given up', async () => {
  const { url } = await serve(response => redirect(response, '/'))

  await expect(download(url, ALLOW_LOOPBACK)).rejects.toThrow(/redirects too often/)
})

describe('linked pictures', () => {
  /** The jug's picture fails once and then works. The pot's is gone. */
  async function servePictures() {
    const png = await picture(40, 40)
    let jugRequests = 0

    return serve((response, path) => {
      if (path === '/gone') return response.writeHead(404).end()

      jugRequests++
      if (jugRequests === 1) return response.writeHead(503).end()
      response.end(png)
    })
  }

  async function copyDuePictures({ db, folder }) {
    let wasDue = true
    while (wasDue) wasDue = await copyNextPicture(db, folder, ALLOW_LOOPBACK)
  }

  async function importAndCopy(shop, choices) {
    await importFile(shop.db, shop.file, choices)
    await copyDuePictures(shop)
  }

  async function retryNow(shop) {
    execute(shop.db, `update picture_copies set due_at = '2000' where due_at is not null`)
    await copyDuePictures(shop)
  }

  /** A shop that has imported the jug and the pot without asking for copies. */
  async function shopWithLinks() {
    const { url, requests } = await servePictures()
    const folder = testFolder()
    const file = testFile(`Name,Price,Image\nJug,5,${url}/jug\nPot,5,${url}/gone\n`)
    const shop = { db: openDb(folder), folder, file, url, requests }

    await importAndCopy(shop)
    return shop
  }

  test('stay links until copies are asked for', async () => {
    const shop = await shopWithLinks()

    expect(shop.requests).toEqual([])
  })

  test('wait after a passing fault, and are given up after a 404', async () => {
    const shop = await shopWithLinks()

    await importAndCopy(shop, { copyImages: true })

    expect(showPictureCopies(shop.db)).toMatchObject({
      waiting: 1,
      failures: [{ name: 'Pot', error: expect.stringContaining('404') }],
    })
  })

  test('are copied when a retry works', async () => {
    const shop = await shopWithLinks()
    await importAndCopy(shop, { copyImages: true })

    await retryNow(shop)

    const urls = catalogOf(shop.db).map(({ images }) => images[0].url)
    expect(urls).toEqual([expect.stringMatching(/^\/uploads\/.*webp$/), `${shop.url}/gone`])
  })

  test('are not turned back into links by the same file', async () => {
    const shop = await shopWithLinks()
    await importAndCopy(shop, { copyImages: true })
    await retryNow(shop)

    const result = await importFile(shop.db, shop.file)

    expect(result).toMatchObject({ unchanged: 2 })
  })
})
