import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import type { RouteDeclaration } from '../server/utils/route'

export interface DeclaredRoute extends RouteDeclaration {
  file: string
  /** In lower case. */
  method: string
  /** As in /api/todos/{id}. */
  path: string
}

const ROUTE_FILE = /^(.*?)(?:\/index)?\.(get|post|put|patch|delete)$/

/** A folder's files at any depth, without their `.ts`. */
function modulesIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
  const files = names.filter(name => name.endsWith('.ts'))
  return files.map(name => name.replaceAll('\\', '/').replace(/\.ts$/, ''))
}

/** The module todos/[id].patch serves PATCH /todos/{id}. */
function routeOf(module: string) {
  const [, path, method] = ROUTE_FILE.exec(module) ?? []
  if (!path || !method) throw new Error(`The name of the route ${module} must end in its method`)
  return { method, path: `/${path.replace(/\[(\w+)\]/g, '{$1}')}` }
}

/** Loads every route, with a `defineRoute` that only hands back the declaration. */
export async function readRoutes(): Promise<DeclaredRoute[]> {
  Object.assign(globalThis, { defineRoute: (declaration: RouteDeclaration) => declaration })
  const routes: DeclaredRoute[] = []

  for (const name of modulesIn('server/api')) {
    const { default: declaration } = await import(`../server/api/${name}.ts`)
    routes.push({
      ...declaration,
      ...routeOf(`api/${name}`),
      file: resolve(`server/api/${name}.ts`),
    })
  }
  for (const name of modulesIn('server/routes')) {
    const { default: declaration } = await import(`../server/routes/${name}.ts`)
    routes.push({ ...declaration, ...routeOf(name), file: resolve(`server/routes/${name}.ts`) })
  }
  return routes
}
