import { fileURLToPath } from 'node:url'
import { defineCommand, type ArgsDef, type ParsedArgs } from 'citty'
import { readConfig, StartError } from '#platform/config'
import { openAndMigrate } from '#domain/upkeep/open'

/** A path in the package. This file runs from dist/cli. */
export const packaged = (path: string) => new URL(`../../${path}`, import.meta.url)

// Not through the console, which the server turns into its structured log.
export const say = (line: string) => void process.stderr.write(`${line}\n`)

export const MIGRATIONS = fileURLToPath(packaged('db/migrations'))

export async function openShop() {
  const config = readConfig()
  return { config, db: await openAndMigrate(config, MIGRATIONS, say) }
}

/** A subcommand that refuses unknown flags: a mistyped --dry-run must not become a real run. */
export function command<const Args extends ArgsDef>(
  description: string,
  args: Args,
  run: (args: ParsedArgs<Args>) => unknown,
) {
  return defineCommand({
    meta: { description },
    args,
    run(context) {
      const unknown = context.rawArgs.find(
        arg => /^--?[a-z]/i.test(arg) && !Object.hasOwn(args, arg.replace(/^--?|=.*/gs, '')),
      )
      if (unknown) throw new StartError(`Unknown option ${unknown}. See --help.`)
      return run(context.args)
    },
  })
}
