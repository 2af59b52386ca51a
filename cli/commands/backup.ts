import { resolve } from 'node:path'
import { backUp, writeArchive } from '#domain/maintenance/backup'
import { defineSubcommand } from '../command'
import { openShop } from '../open-shop'
import { exitOnStopSignal } from '../signals'

export default defineSubcommand({
  name: 'backup',
  description: 'Write one archive of the whole shop, pictures included',
  args: {
    file: {
      type: 'positional',
      description: "Where to write it; the data folder's backups by default",
      required: false,
    },
  },
  async run({ file }) {
    exitOnStopSignal()
    const { config } = await openShop()

    if (file) {
      const path = resolve(file)
      await writeArchive(config, path)
      console.log(path)
    } else {
      const { path } = await backUp(config, 'manual')
      console.log(path)
    }
  },
})
