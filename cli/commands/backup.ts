import { resolve } from 'node:path'
import { backUp, writeArchive } from '#domain/upkeep/backup'
import { command, openShop } from '../command'

export default command(
  'Write one archive of the whole shop, pictures included',
  {
    file: {
      type: 'positional',
      description: "Where to write it; the data folder's backups by default",
      required: false,
    },
  },
  async ({ file }) => {
    const { config } = await openShop()
    if (file) await writeArchive(config, resolve(file))
    console.log(file ? resolve(file) : (await backUp(config, 'manual')).path)
  },
)
