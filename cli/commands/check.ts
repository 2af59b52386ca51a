import { checkShop } from '#domain/upkeep/check'
import { command, openShop, say } from '../command'

export default command(
  "Verify the database file, the orders' totals, the stock and the pictures",
  {},
  async () => {
    const { db, config } = await openShop()
    const faults = checkShop(db, config.folder)
    faults.forEach(fault => say(fault))
    console.log(
      faults.length
        ? `Faults found: ${faults.length}.`
        : 'The file, the orders, the stock and the pictures are all in order.',
    )
    if (faults.length) process.exitCode = 1
  },
)
