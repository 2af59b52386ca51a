import { setTimeout as sleep } from 'node:timers/promises'
import { request } from '../load.mjs'

const POLL_MS = 200

/** An admin's requests, for setting up the heavy ones and for making them. */
export function adminClient(port, cookie) {
  function send(method, path, body, status) {
    return request(port, path, { method, body, status, headers: { cookie } })
  }

  async function json(method, path, body) {
    const answer = await send(method, path, body)
    return answer.json()
  }

  /** Gives the upload's path in the API. */
  async function upload(content) {
    const { id } = await json('POST', '/api/admin/imports?name=file', Buffer.from(content))
    return `/api/admin/imports/${id}`
  }

  async function importUpload(path) {
    let job = await json('POST', `${path}/start`, {})
    while (job.state === 'running') {
      await sleep(POLL_MS)
      job = await json('GET', path)
    }
    if (job.state !== 'done') throw new Error(`The import failed: ${job.error}`)
  }

  return { send, json, upload, importUpload, get: path => send('GET', path) }
}

export function listOf(count, makeItem) {
  return Array.from({ length: count }, (_, index) => makeItem(index))
}

/** What the product form sends, for a product with one option of so many values. */
export function productForm(variantCount, values = {}) {
  const variants = listOf(variantCount, index => ({
    options: [`Value ${index}`],
    sku: `V-${index}`,
    price: 1000,
    compareAt: null,
    stock: 1,
    backorder: false,
    imageUrl: null,
  }))
  return {
    name: 'Heavy product',
    slug: '',
    descriptionHtml: '',
    status: 'active',
    featured: false,
    vendor: '',
    tags: [],
    categoryIds: [],
    images: [],
    optionNames: ['Kind'],
    variants,
    ...values,
  }
}
