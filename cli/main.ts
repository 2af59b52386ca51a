import { setFlagsFromString } from 'node:v8'
import { defineCommand, runCommand, runMain } from 'citty'
import { explain } from './error-message'

// On a machine with memory to spare, V8 lets the heap grow fourfold between collections, which a small server cannot
// afford. An import holds a whole catalogue, and so gets less slack than the shop.
setFlagsFromString(`--heap-growing-percent=${process.argv[2] === 'import' ? 25 : 100}`)

const subCommands = {
  serve: async () => (await import('./commands/serve')).default,
  admin: async () => (await import('./commands/admin')).default,
  import: async () => (await import('./commands/import')).default,
  export: async () => (await import('./commands/export')).default,
  backup: async () => (await import('./commands/backup')).default,
  restore: async () => (await import('./commands/restore')).default,
  check: async () => (await import('./commands/check')).default,
}

const pinecart = defineCommand({
  meta: { name: 'pinecart', description: 'An online shop in one process and one data folder' },
  subCommands,
})

async function main(rawArgs: string[]) {
  if (!rawArgs.length || rawArgs.some(arg => arg === '--help' || arg === '-h'))
    return runMain(pinecart, { rawArgs: [...rawArgs, '--help'] })
  try {
    await runCommand(pinecart, { rawArgs })
  } catch (error) {
    process.stderr.write(`${explain(error)}\n`)
    process.exit(1)
  }
}

await main(process.argv.slice(2))
