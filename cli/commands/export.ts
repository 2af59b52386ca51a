import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { exportCatalog } from '#domain/importing/export'
import { command, openShop, say } from '../command'

export default command(
  'Write the catalogue as a Shopify product CSV',
  {
    file: {
      type: 'positional',
      description: 'Where to write it; standard output by default',
      required: false,
    },
  },
  async ({ file }) => {
    const { db, config } = await openShop()
    await pipeline(
      exportCatalog(db, config.url),
      file ? createWriteStream(file) : process.stdout,
    ).catch((error: NodeJS.ErrnoException) => {
      // A reader such as `head` has simply seen enough.
      if (error.code !== 'EPIPE') throw error
    })
    if (file) say(`Wrote ${file}.`)
  },
)
