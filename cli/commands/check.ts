import { checkShop } from '#domain/upkeep/check'
import { defineSubcommand } from '../command'
import { openShop } from '../open-shop'
import { printMessage } from '../output'

export default defineSubcommand({
  name: 'check',
  description: "Verify the database file, the orders' totals, the stock and the pictures",
  args: {},
  async run() {
    const { db, config } = await openShop()
    const faults = checkShop(db, config.folder)
    if (faults.length === 0) {
      console.log('The file, the orders, the stock and the pictures are all in order.')
      return
    }

    for (const fault of faults) printMessage(fault)
    console.log(`Faults found: ${faults.length}.`)
    process.exitCode = 1
  },
})
