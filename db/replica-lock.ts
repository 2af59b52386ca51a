// libsql waits for the server's write lock without letting this process do anything else. So the
// server is first asked for the lock over HTTP, where waiting is free, and gives it straight back.

/** Longer than a waiting write takes to try again, and short enough to still be news. */
const TRUSTED_FOR_MS = 50
const PROBE_TIMEOUT_MS = 6000

const TAKE_AND_RELEASE_LOCK = {
  requests: [
    { type: 'execute', stmt: { sql: 'begin immediate' } },
    { type: 'execute', stmt: { sql: 'rollback' } },
    { type: 'close' },
  ],
}

/** Resolves once the lock has been free, or if the server cannot say. */
async function waitForLock(origin: string, token?: string) {
  try {
    const response = await fetch(new URL('/v2/pipeline', origin), {
      method: 'POST',
      headers: token ? { authorization: `Bearer ${token}` } : {},
      body: JSON.stringify(TAKE_AND_RELEASE_LOCK),
      signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
    })
    // Reading the body frees the connection.
    await response.arrayBuffer()
  } catch {
    // The write itself will meet the fault, and name it.
  }
}

/** Gives a function that tells whether the lock was free a moment ago, and finds out if not. */
export function createLockProbe(origin: string, token?: string): () => boolean {
  let state: 'unknown' | 'asking' | 'free' = 'unknown'

  function forget() {
    state = 'unknown'
  }

  async function ask() {
    state = 'asking'
    await waitForLock(origin, token)
    state = 'free'
    setTimeout(forget, TRUSTED_FOR_MS).unref()
  }

  return () => {
    if (state === 'unknown') ask()
    return state === 'free'
  }
}
