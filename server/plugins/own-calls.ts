import { createFetch } from 'ofetch'

/** A response whose text is already here. A plain one would pipe it through a web stream. */
class ReadyResponse extends Response {
  // How ofetch learns that a response without a stream has a body.
  readonly _bodyInit = true

  constructor(
    private readonly content: string,
    status: number,
  ) {
    super(null, { status, headers: { 'content-type': 'application/json' } })
  }

  override text = async () => this.content
}

/** Pages call the API inside this process. Without the streams that Nitro wraps each answer in, they render a quarter faster. */
export default defineNitroPlugin(nitro => {
  const fetch: typeof globalThis.fetch = async (input, init) => {
    if (
      typeof input !== 'string' ||
      !input.startsWith('/api/') ||
      (init?.method ?? 'GET') !== 'GET'
    )
      return nitro.localFetch(input, init)
    const { status, body } = await nitro.localCall({
      url: input,
      headers: Object.fromEntries(new Headers(init?.headers)),
    })
    return new ReadyResponse(String(body), status)
  }
  if (!import.meta.dev) Object.assign(globalThis, { $fetch: createFetch({ fetch }) })
})
