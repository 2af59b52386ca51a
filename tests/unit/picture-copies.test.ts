import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { isPublicAddress } from '#domain/importing/pictures/public-ip'
import { download } from '#domain/importing/pictures/download'
import { copyingState, copyNextPicture } from '#domain/importing/pictures/queue'
import { execute, openDb, testFile, testFolder } from '../support/db'
import { picture } from '../support/staff'
import { catalogOf, importFile } from '../support/importing'

// The rule is checked as a pure function. Every request below goes to a server that the test started on loopback.

test('the address rule', () => {
  const inside =
    '0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.0.7 172.16.0.1 172.31.255.255 192.168.1.1 224.0.0.1 255.255.255.255 :: ::1 fe80::1 fd00::1 ::ffff:10.0.0.1 ::ffff:7f00:1 64:ff9b::a00:1 2002:a00:1:: nonsense'
  expect(inside.split(' ').filter(isPublicAddress)).toEqual([])
  expect(['11.0.0.1', '172.32.0.1', '223.255.255.1', '2a00::1'].every(isPublicAddress)).toBe(true)
})

async function serve(handle) {
  const requests = []
  const server = createServer((request, response) =>
    handle(response, requests.push(request.url), request.url),
  ).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { requests, port: server.address().port, url: `http://127.0.0.1:${server.address().port}` }
}

const OWN = { allows: address => address === '127.0.0.1', timeout: 10_000 }

test('a private address is refused before any connection, in any spelling and behind a name', async () => {
  const { port, requests } = await serve(response => response.end())
  for (const host of ['127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]', 'localhost'])
    await expect(download(`http://${host}:${port}/`)).rejects.toThrow(/not on the public internet/)
  expect(requests).toEqual([])
})

test.each(['127.0.0.1', 'localhost'])(
  'a redirect to %s is checked like the first address',
  async host => {
    const inner = await serve(response => response.end())
    const outer = await serve(response =>
      response.writeHead(302, { location: `http://${host}:${inner.port}/` }).end(),
    )
    // The first server stands for a public one, until it has answered.
    await expect(
      download(outer.url, { ...OWN, allows: () => !outer.requests.length }),
    ).rejects.toThrow(/not on the public internet/)
    expect([outer.requests.length, inner.requests]).toEqual([1, []])
  },
)

test.each([
  ['too large', response => response.end(Buffer.alloc(21 * 1024 * 1024)), OWN, /20 MB/],
  ['endless', response => response.write('x'), { ...OWN, timeout: 200 }, /abort/i],
  [
    'a circle',
    response => response.writeHead(302, { location: '/' }).end(),
    OWN,
    /redirects too often/,
  ],
])('an answer that is %s is given up', async (_, handle, rules, cause) => {
  await expect(download((await serve(handle)).url, rules)).rejects.toThrow(cause)
})

test('pictures stay links until asked for, are retried, and are not linked again by the same file', async () => {
  const png = await picture(40, 40)
  const { url, requests } = await serve((response, count, path) =>
    path === '/gone'
      ? response.writeHead(404).end()
      : count <= 2
        ? response.writeHead(503).end()
        : response.end(png),
  )
  const folder = testFolder()
  const db = openDb(folder)
  const file = testFile(`Name,Price,Image\nJug,5,${url}/jug\nPot,5,${url}/gone\n`)
  const work = async () => {
    while (await copyNextPicture(db, folder, OWN));
  }

  await importFile(db, file).then(work)
  expect(requests).toEqual([])
  await importFile(db, file, { copyImages: true }).then(work)
  expect(copyingState(db)).toMatchObject({
    waiting: 1,
    failures: [{ name: 'Pot', error: expect.stringContaining('404') }],
  })
  execute(db, `update picture_copies set due_at = '2000' where due_at is not null`)
  await work()
  expect(catalogOf(db).map(({ images }) => images[0].url)).toEqual([
    expect.stringMatching(/^\/uploads\/.*webp$/),
    `${url}/gone`,
  ])
  expect(await importFile(db, file)).toMatchObject({ unchanged: 2 })
})
