import { checkShop } from '#domain/maintenance/check'
import { defineSubcommand } from '../command'
import { openShop } from '../open-shop'
import { printMessage } from '../output'

export default defineSubcommand({
  name: 'check',
  description:
    "Verify the database file, the orders' totals, the gift cards, the stock and the pictures",
  args: {},
  async run() {
    const { db, config } = await openShop()
    const errors = checkShop(db, config.folder)
    if (errors.length === 0) {
      console.log('The file, the orders, the stock and the pictures are all in order.')
      return
    }

    for (const error of errors) printMessage(error)
    console.log(`Faults found: ${errors.length}.`)
    process.exitCode = 1
  },
})
