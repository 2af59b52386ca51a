import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { exportCatalog } from '#domain/importing/export'
import { defineSubcommand } from '../command'
import { openShop } from '../open-shop'
import { printMessage } from '../output'

/** A reader such as `head` closes the pipe when it has seen enough. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error
}

export default defineSubcommand({
  name: 'export',
  description: 'Write the catalogue as a Shopify product CSV',
  args: {
    file: {
      type: 'positional',
      description: 'Where to write it; standard output by default',
      required: false,
    },
  },
  async run({ file }) {
    const { db, config } = await openShop()
    const csv = exportCatalog(db, config.url)
    const destination = file ? createWriteStream(file) : process.stdout

    await pipeline(csv, destination).catch(ignoreClosedPipe)
    if (file) printMessage(`Wrote ${file}.`)
  },
})
