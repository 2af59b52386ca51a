import { restore } from '#domain/upkeep/restore'
import { defineSubcommand } from '../command'
import { openShop, readShopConfig } from '../open-shop'
import { MIGRATIONS_FOLDER } from '../paths'

export default defineSubcommand({
  name: 'restore',
  description: 'Replace the shop with a backup, keeping what was there. Stop the shop first',
  args: {
    file: { type: 'positional', description: 'An archive made by pinecart backup', required: true },
  },
  async run({ file }) {
    const replacedShopPath = await restore(readShopConfig(), file, MIGRATIONS_FOLDER)
    // Opening migrates a backup that an older release made.
    await openShop()

    const note = replacedShopPath ? ` What it replaced is in ${replacedShopPath}.` : ''
    console.log(`Restored ${file}.${note}`)
  },
})
