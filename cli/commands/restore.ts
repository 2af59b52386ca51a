import { createInterface } from 'node:readline/promises'
import { readSettings } from '#domain/settings/settings'
import { saveLastNumbers, showLastNumbers } from '#domain/maintenance/last-numbers'
import { restore } from '#domain/maintenance/restore'
import { StartError } from '#platform/config'
import { lastNumbersInput, type LastNumbersInput } from '#shared/schemas/backups'
import { defineSubcommand } from '../command'
import { findArchive, listStoredBackups } from '../find-archive'
import { openShop, readShopConfig, type Shop } from '../open-shop'
import { printMessage } from '../output'
import { MIGRATIONS_FOLDER } from '../paths'
import { EXIT_INTERRUPTED, exitOnStopSignal } from '../signals'

const UNKNOWN_NUMBERS =
  'The old database is not here, so the shop cannot tell which order and invoice numbers were given out after this backup.'

const EARLIER_ACCESS =
  'Passwords, roles and two-factor sign-in are as they were at the backup. Check Users, API keys and your sessions for access that you have taken away since.'

function parseNumbers(typed: Partial<LastNumbersInput>): LastNumbersInput {
  const { data } = lastNumbersInput.safeParse(typed)
  if (!data) throw new StartError('A last number ends in digits, as 1042 and INV-57 do.')
  return data
}

async function askForNumbers(known: LastNumbersInput): Promise<LastNumbersInput> {
  const prompt = createInterface({ input: process.stdin, output: process.stderr })
  prompt.on('SIGINT', () => process.exit(EXIT_INTERRUPTED))

  async function ask(field: keyof LastNumbersInput, label: string): Promise<string> {
    const answer = await prompt.question(`Last ${label} [${known[field] || 'none'}]: `)
    return lastNumbersInput.shape[field].safeParse(answer).data ?? ask(field, label)
  }

  printMessage('Look them up in your mail or your books. Enter keeps the number that is shown.')
  const order = await ask('order', 'order')
  const invoice = await ask('invoice', 'invoice')
  const creditNote = await ask('creditNote', 'credit note')
  prompt.close()
  return { order, invoice, creditNote }
}

/** Without a terminal to ask on, the dashboard asks. */
async function settleUnknownNumbers({ db }: Shop): Promise<void> {
  if (!readSettings(db).needsLastNumbers) return
  printMessage(UNKNOWN_NUMBERS)

  if (process.stdin.isTTY) {
    const numbers = await askForNumbers(showLastNumbers(db))
    saveLastNumbers(db, numbers)
  } else {
    printMessage('Enter the last ones on the dashboard before you sell.')
    printMessage('Or restore again with --last-order, --last-invoice and --last-credit-note.')
  }
}

export default defineSubcommand({
  name: 'restore',
  description: 'Replace the shop with a backup, keeping what was there. Stop the shop first',
  args: {
    file: {
      type: 'positional',
      description:
        'A backup, or a store as https://ENDPOINT/BUCKET/FOLDER. Its keys come from prompts, or from PINECART_STORE_KEY_ID, PINECART_STORE_SECRET and PINECART_BACKUP_KEY',
      required: true,
    },
    region: { type: 'string', description: 'The store’s region, if it needs one' },
    list: { type: 'boolean', description: 'Only name the backups in the store' },
    'last-order': { type: 'string', description: 'The last order number that was given out' },
    'last-invoice': { type: 'string', description: 'The last invoice number, such as INV-57' },
    'last-credit-note': { type: 'string', description: 'The last credit note number' },
  },
  async run(args) {
    exitOnStopSignal()
    if (args.list) {
      const names = await listStoredBackups(args.file, args.region)
      console.log(names.join('\n'))
      return
    }

    const givenNumbers = parseNumbers({
      order: args['last-order'],
      invoice: args['last-invoice'],
      creditNote: args['last-credit-note'],
    })

    const archive = await findArchive(args.file, args.region)
    const replacedShopPath = await restore(readShopConfig(), archive, MIGRATIONS_FOLDER)
    const shop = await openShop()

    const hasGivenNumbers = Object.values(givenNumbers).some(Boolean)
    if (hasGivenNumbers) saveLastNumbers(shop.db, givenNumbers)
    await settleUnknownNumbers(shop)
    printMessage(EARLIER_ACCESS)

    const note = replacedShopPath ? ` What it replaced is in ${replacedShopPath}.` : ''
    console.log(`Restored ${archive.name}.${note}`)
  },
})
