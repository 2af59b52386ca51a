import { readConfig } from '#platform/config'
import { restore } from '#domain/upkeep/restore'
import { command, MIGRATIONS, openShop } from '../command'

export default command(
  'Replace the shop with a backup, keeping what was there. Stop the shop first',
  {
    file: { type: 'positional', description: 'An archive made by pinecart backup', required: true },
  },
  async ({ file }) => {
    const kept = await restore(readConfig(), file, MIGRATIONS)
    await openShop()
    console.log(`Restored ${file}.${kept ? ` What it replaced is in ${kept}.` : ''}`)
  },
)
