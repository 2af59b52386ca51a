import { vi } from 'vitest'

const ROUTE_FILE = /server(?:\/routes)?(.*?)(?:\/index)?\.(get|post|put|patch|delete)\.ts$/

/** server/api/todos/[id].patch.ts serves PATCH /api/todos/:id. */
export function routeServedBy(file) {
  const [, filePath = file, verb = 'any'] = ROUTE_FILE.exec(file) ?? []
  const method = verb.toUpperCase()
  const path = filePath.replace(/\[(\w+)\]/g, ':$1')
  return { method, path, name: `${method} ${path}` }
}

/** Every write, with what its file declares. */
export async function declaredWrites() {
  vi.stubGlobal('defineRoute', declaration => declaration)
  const files = import.meta.glob('../../server/{api,routes}/**/*.{post,put,patch,delete}.ts')

  const writes = []
  for (const [file, load] of Object.entries(files)) {
    const { default: declaration } = await load()
    writes.push({ ...routeServedBy(file), declaration })
  }
  return writes
}
