import { fileURLToPath } from 'node:url'

/** The URL of a file in the installed package. This code runs from dist/cli. */
export function packageUrl(path: string): URL {
  return new URL(`../../${path}`, import.meta.url)
}

export const MIGRATIONS_FOLDER = fileURLToPath(packageUrl('db/migrations'))
