import { defineCommand, type ArgsDef, type CommandDef, type ParsedArgs } from 'citty'
import { StartError } from '#platform/config'

interface Subcommand<Args extends ArgsDef> {
  name: string
  description: string
  args: Args
  run: (args: ParsedArgs<Args>) => Promise<void>
}

const FLAG = /^--?[a-z]/i
const DASHES_OR_VALUE = /^--?|=.*/gs

function isUnknownFlag(arg: string, knownArgs: ArgsDef): boolean {
  const name = arg.replace(DASHES_OR_VALUE, '')
  return FLAG.test(arg) && !Object.hasOwn(knownArgs, name)
}

/** A subcommand that refuses unknown flags: a mistyped --dry-run must not become a real run. */
export function defineSubcommand<const Args extends ArgsDef>(
  subcommand: Subcommand<Args>,
): CommandDef<Args> {
  const { name, description, args, run } = subcommand
  return defineCommand({
    meta: { name, description },
    args,
    async run(context) {
      const unknownFlag = context.rawArgs.find(arg => isUnknownFlag(arg, args))
      if (unknownFlag) throw new StartError(`Unknown option ${unknownFlag}. See --help.`)
      await run(context.args)
    },
  })
}
