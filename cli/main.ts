import { readFileSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { defineCommand, runCommand, runMain, type ArgsDef, type CommandDef } from 'citty'
import { errorMessage } from './error-message'
import { printMessage } from './output'
import { packageUrl } from './paths'

const rawArgs = process.argv.slice(2)

// On a machine with memory to spare, V8 lets the heap grow fourfold between collections, which a
// small server cannot afford. An import holds a whole catalogue, and so gets less slack than the
// shop.
const heapGrowingPercent = rawArgs[0] === 'import' ? 25 : 100
setFlagsFromString(`--heap-growing-percent=${heapGrowingPercent}`)

function defaultExport<Args extends ArgsDef>(module: { default: CommandDef<Args> }) {
  return module.default
}

const pinecart = defineCommand({
  meta: { name: 'pinecart', description: 'An online shop in one process and one data folder' },
  args: {
    version: { type: 'boolean', description: 'Print the version' },
  },
  // Only the subcommand that runs is loaded.
  subCommands: {
    serve: () => import('./commands/serve').then(defaultExport),
    admin: () => import('./commands/admin').then(defaultExport),
    import: () => import('./commands/import').then(defaultExport),
    export: () => import('./commands/export').then(defaultExport),
    backup: () => import('./commands/backup').then(defaultExport),
    restore: () => import('./commands/restore').then(defaultExport),
    check: () => import('./commands/check').then(defaultExport),
    'try-stripe': () => import('./commands/try-stripe').then(defaultExport),
  },
})

function printVersion(): void {
  const packageJson = readFileSync(packageUrl('package.json'), 'utf8')
  console.log(JSON.parse(packageJson).version)
}

async function main(): Promise<void> {
  if (rawArgs[0] === '--version') return printVersion()

  const wantsHelp = rawArgs.length === 0 || rawArgs.includes('--help') || rawArgs.includes('-h')
  if (wantsHelp) return runMain(pinecart, { rawArgs: [...rawArgs, '--help'] })

  try {
    await runCommand(pinecart, { rawArgs })
  } catch (error) {
    printMessage(errorMessage(error))
    process.exit(1)
  }
}

await main()
