import { AwsClient } from 'aws4fetch'
import { SaxesParser } from 'saxes'
import { MB } from '#shared/limits'
import type { StoreDetails } from '#shared/schemas/connections'
import { conflict, invalid, messageOf } from './errors'

// The few calls of Amazon's S3 interface that backups need. Names are relative to the store's folder.

export interface Bucket {
  list: () => Promise<string[]>
  upload: (name: string, content: AsyncIterable<Uint8Array>) => Promise<void>
  download: (name: string) => Promise<AsyncIterable<Uint8Array>>
  remove: (name: string) => Promise<void>
}

/** Only one part is in memory at a time. A store takes 10,000 of them, so a file can have 156 GB. */
const PART_BYTES = 16 * MB
const RETRIES = 3

/** The field that is wrong, by the store's code for an error. */
const FIELDS_BY_CODE: Record<string, keyof StoreDetails> = {
  InvalidAccessKeyId: 'accessKeyId',
  SignatureDoesNotMatch: 'secretAccessKey',
  NoSuchBucket: 'bucket',
  InvalidBucketName: 'bucket',
  AuthorizationHeaderMalformed: 'region',
  InvalidRegion: 'region',
  PermanentRedirect: 'endpoint',
}

/** The text of each element with this name. What is not XML, such as a proxy's page, has none. */
function textsOf(xml: string, element: string) {
  const texts: string[] = []
  let text = ''

  const parser = new SaxesParser()
  parser.on('error', () => {})
  parser.on('opentag', () => {
    text = ''
  })
  parser.on('text', piece => {
    text += piece
  })
  parser.on('closetag', tag => {
    if (tag.name === element) texts.push(text)
  })
  parser.write(xml).close()
  return texts
}

function refusalOf(status: number, xml: string) {
  const [code = `HTTP ${status}`] = textsOf(xml, 'Code')
  const reason = messageOf([code, ...textsOf(xml, 'Message')].join(': '))

  const field = FIELDS_BY_CODE[code]
  return field ? invalid('store_refused', field, { reason }) : conflict('store_refused', { reason })
}

/** Some stores want every part but the last to have the same size. */
async function* inParts(content: AsyncIterable<Uint8Array>) {
  const part = Buffer.alloc(PART_BYTES)
  let size = 0

  for await (let chunk of content) {
    while (chunk.length > 0) {
      const piece = chunk.subarray(0, PART_BYTES - size)
      part.set(piece, size)
      size += piece.length
      chunk = chunk.subarray(piece.length)

      if (size < PART_BYTES) continue
      yield part
      size = 0
    }
  }
  if (size > 0) yield part.subarray(0, size)
}

export function openBucket(details: StoreDetails, signal?: AbortSignal): Bucket {
  const { endpoint, bucket, folder, accessKeyId, secretAccessKey } = details
  const region = details.region || undefined
  const client = new AwsClient({
    accessKeyId,
    secretAccessKey,
    region,
    service: 's3',
    retries: RETRIES,
  })
  const prefix = folder && `${folder}/`

  async function call(method: string, key: string, query = {}, body?: BodyInit) {
    const url = new URL(`/${bucket}/${key}`, endpoint)
    url.search = new URLSearchParams(query).toString()

    const response = await client
      .fetch(url, { method, body, signal, redirect: 'manual' })
      .catch((error: Error) => {
        throw invalid('store_unreachable', 'endpoint', { reason: messageOf(error.cause ?? error) })
      })
    if (!response.ok) throw refusalOf(response.status, await response.text())
    return response
  }

  /** A store may say 200 at once, and put an error into the body later. */
  async function callForXml(...args: Parameters<typeof call>) {
    const response = await call(...args)
    const xml = await response.text()
    if (textsOf(xml, 'Error').length > 0) throw refusalOf(response.status, xml)
    return xml
  }

  async function list() {
    const query: Record<string, string> = { 'list-type': '2', prefix, delimiter: '/' }
    const keys: string[] = []

    while (true) {
      const xml = await callForXml('GET', '', query)
      keys.push(...textsOf(xml, 'Key'))

      const [nextToken] = textsOf(xml, 'NextContinuationToken')
      if (!nextToken) return keys.map(key => key.slice(prefix.length))
      query['continuation-token'] = nextToken
    }
  }

  async function uploadParts(key: string, uploadId: string, content: AsyncIterable<Uint8Array>) {
    const parts: string[] = []
    for await (const part of inParts(content)) {
      const partNumber = parts.length + 1
      const response = await call('PUT', key, { partNumber, uploadId }, part)
      const etag = response.headers.get('etag')
      parts.push(`<Part><PartNumber>${partNumber}</PartNumber><ETag>${etag}</ETag></Part>`)
    }

    const partList = `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`
    await callForXml('POST', key, { uploadId }, partList)
  }

  /** The file appears in the store only once it is whole. */
  async function upload(name: string, content: AsyncIterable<Uint8Array>) {
    const key = prefix + name
    const [uploadId] = textsOf(await callForXml('POST', key, { uploads: '' }), 'UploadId')
    if (!uploadId) throw invalid('store_not_s3', 'endpoint')

    try {
      await uploadParts(key, uploadId, content)
    } catch (error) {
      // The store would keep the parts, and charge for them.
      await Promise.allSettled([call('DELETE', key, { uploadId })])
      throw error
    }
  }

  async function download(name: string) {
    const response = await call('GET', prefix + name)
    return response.body!
  }

  async function remove(name: string) {
    await callForXml('DELETE', prefix + name)
  }

  return { list, upload, download, remove }
}
