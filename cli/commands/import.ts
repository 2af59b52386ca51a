import { basename } from 'node:path'
import { COMMAND_LINE } from '#domain/activity/log'
import { showPictureCopies, copyNextPicture } from '#domain/importing/pictures/queue'
import { applyImport, isRefused, planImport } from '#domain/importing/plan'
import { readSettings } from '#domain/settings/settings'
import { StartError } from '#platform/config'
import { translator } from '#platform/i18n'
import { check } from '#shared/field-errors'
import { readingChoices, type ReadingChoices } from '#shared/schemas/importing'
import { defineSubcommand } from '../command'
import {
  printJsonError,
  printJsonResult,
  printIssues,
  printErrors,
  printSummary,
} from '../import-report'
import { openShop, type Shop } from '../open-shop'
import { printMessage } from '../output'
import { progressBar } from '../progress'

interface ReadingFlags {
  encoding?: string
  decimal?: string
  map?: string
  stock?: string
  recount?: boolean
  'weight-unit'?: string
}

/** One pair of --map, such as "Artikel=name,". */
const COLUMN_AND_FIELD = /\s*(.+?)=(\w+)\s*(?:,|$)/g

function parseMapping(text: string): Record<string, string> {
  const pairs = Array.from(text.matchAll(COLUMN_AND_FIELD), ([, column, field]) => [column, field])
  if (pairs.length === 0) throw new StartError('--map takes pairs such as "Artikel=name,VK=price".')
  return Object.fromEntries(pairs)
}

function parseChoices(flags: ReadingFlags): ReadingChoices {
  const { encoding, decimal, map, stock, recount, 'weight-unit': weightUnit } = flags
  const input = {
    encoding: encoding?.toLowerCase(),
    decimal,
    weightUnit,
    stock,
    recount,
    mapping: map && parseMapping(map),
  }
  const { data, fields } = check(readingChoices, input, translator('en'))
  if (!fields) return data

  const errors = Object.entries(fields).map(([field, message]) => {
    const flag = field.replace('mapping.', 'map ').replace('weightUnit', 'weight-unit')
    return `--${flag}: ${message}`
  })
  throw new StartError(errors.join('\n'))
}

/** Tries each picture once. Those that may work later are left to the serving shop. */
async function copyPictures({ db, config }: Shop): Promise<void> {
  const total = showPictureCopies(db).waiting
  const showProgress = progressBar('Copying pictures')
  for (let done = 1; done <= total; done++) {
    const wasDue = await copyNextPicture(db, config.folder)
    if (!wasDue) break
    showProgress(done, total)
  }

  const { waiting, failures } = showPictureCopies(db)
  for (const { source, error } of failures) {
    printMessage(`warning: ${JSON.stringify(source)} stays a link: ${error}`)
  }
  if (waiting > 0) {
    printMessage(
      `${waiting} pictures are not copied yet. The shop goes on with them while it is serving.`,
    )
  }
}

export default defineSubcommand({
  name: 'import',
  description:
    'Import products, orders, customers, stock, redirects or tax rates (CSV, TSV or .xlsx)',
  args: {
    file: {
      type: 'positional',
      description: 'The file. Its kind is told from its content',
      required: true,
    },
    'dry-run': { type: 'boolean', description: 'Check the file and report, changing nothing' },
    'skip-invalid': {
      type: 'boolean',
      description: 'Import the valid rows even if others have errors',
    },
    'copy-images': { type: 'boolean', description: 'Copy linked pictures into the shop' },
    json: { type: 'boolean', description: 'Print the result as JSON' },
    encoding: { type: 'string', description: "The file's encoding, such as windows-1251" },
    decimal: { type: 'string', description: 'The decimal mark: point or comma' },
    'weight-unit': { type: 'string', description: 'For weights without a unit: g, kg, oz or lb' },
    stock: {
      type: 'string',
      description: 'What stock figures mean: count (on the shelf) or available (can be sold)',
    },
    recount: { type: 'boolean', description: 'Apply stock figures that were imported before too' },
    map: {
      type: 'string',
      description: 'Meanings of unrecognised columns, as in "Artikel=name,VK=price"',
    },
  },
  async run(args) {
    const choices = parseChoices(args)
    const shop = await openShop()

    const options = { ...choices, origin: shop.config.url }
    const plan = await planImport(shop.db, args.file, options).catch((error: Error) => {
      if (args.json) printJsonError(error)
      throw error
    })
    printIssues(plan)

    const refused = isRefused(plan, { skipInvalid: args['skip-invalid'] })
    const dryRun = Boolean(args['dry-run'])
    if (!refused && !dryRun) {
      const copyImages = args['copy-images']
      await applyImport(shop.db, plan, {
        actor: COMMAND_LINE,
        fileName: basename(args.file),
        copyImages,
        onProgress: progressBar('Importing'),
      })
      if (copyImages) await copyPictures(shop)
    }

    if (args.json) printJsonResult(plan, { refused, dryRun })
    else if (!refused) printSummary(plan, { refused, dryRun }, readSettings(shop.db).currency)

    if (refused) {
      printErrors(plan)
      process.exitCode = 1
    }
  },
})
