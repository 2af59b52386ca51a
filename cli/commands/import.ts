import { basename } from 'node:path'
import { COMMAND_LINE } from '#domain/activity/log'
import { StartError } from '#platform/config'
import { translator } from '#platform/i18n'
import { applyImport } from '#domain/importing/apply'
import { describeNotice, type Notice } from '#domain/importing/notices'
import { copyingState, copyNextPicture } from '#domain/importing/pictures/queue'
import { isRefused, planImport, tally, type Plan } from '#domain/importing/plan'
import { check } from '#shared/problems'
import { readingChoices } from '#shared/schemas/importing'
import { command, openShop, say } from '../command'
import { progressBar } from '../progress'

const t = translator('en')
const SHOWN = 200

function choicesFrom({
  encoding,
  decimal,
  map,
}: {
  encoding?: string
  decimal?: string
  map?: string
}) {
  const mapping =
    map &&
    Object.fromEntries(
      [...map.matchAll(/\s*(.+?)=(\w+)\s*(?:,|$)/g)].map(([, column, field]) => [column, field]),
    )
  if (mapping && !Object.keys(mapping).length)
    throw new StartError('--map takes pairs such as "Artikel=name,VK=price".')
  const { data, fields } = check(
    readingChoices,
    { encoding: encoding?.toLowerCase(), decimal, mapping },
    t,
  )
  if (fields)
    throw new StartError(
      Object.entries(fields)
        .map(([flag, problem]) => `--${flag.replace('mapping.', 'map ')}: ${problem}`)
        .join('\n'),
    )
  return data
}

function messages(plan: Plan, level: Notice['level']) {
  const all = plan.notices
    .filter(notice => notice.level === level)
    .map(notice => describeNotice(notice, t))
  for (const { message } of all.slice(0, SHOWN)) say(`${level}: ${message}`)
  if (all.length > SHOWN) say(`…and ${all.length - SHOWN} more ${level}s. --json lists them all.`)
  return all
}

/** Tries each picture once. Those that may work later are left to the serving shop. */
async function copyPictures({ db, config }: Awaited<ReturnType<typeof openShop>>) {
  const { waiting: total } = copyingState(db)
  const show = progressBar('Copying pictures')
  for (let done = 0; done < total && (await copyNextPicture(db, config.folder));)
    show(++done, total)
  const { waiting, failures } = copyingState(db)
  for (const { source, error } of failures)
    say(`warning: ${JSON.stringify(source)} stays a link: ${error}`)
  if (waiting)
    say(`${waiting} pictures are not copied yet. The shop goes on with them while it is serving.`)
}

export default command(
  'Import a Shopify or WooCommerce catalogue, or a plain sheet (CSV, TSV or .xlsx)',
  {
    file: { type: 'positional', description: 'The catalogue file', required: true },
    'dry-run': { type: 'boolean', description: 'Check the file and report, changing nothing' },
    'skip-invalid': {
      type: 'boolean',
      description: 'Import the valid rows even if others have errors',
    },
    'copy-images': { type: 'boolean', description: 'Copy linked pictures into the shop' },
    json: { type: 'boolean', description: 'Print the result as JSON' },
    encoding: { type: 'string', description: "The file's encoding, such as windows-1251" },
    decimal: { type: 'string', description: 'The decimal mark: point or comma' },
    map: {
      type: 'string',
      description: 'Meanings of unrecognised columns, as in "Artikel=name,VK=price"',
    },
  },
  async args => {
    const choices = choicesFrom(args)
    const shop = await openShop()
    const plan = await planImport(shop.db, args.file, {
      ...choices,
      origin: shop.config.url,
    }).catch((error: Error) => {
      if (args.json)
        console.log(
          JSON.stringify({ refused: true, errors: [{ message: error.message }], warnings: [] }),
        )
      throw error
    })
    const [warnings, errors] = [messages(plan, 'warning'), messages(plan, 'error')]
    const refused = isRefused(plan, Boolean(args['skip-invalid']))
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

    const counts = tally(plan)
    const { products, active, variants } = plan.figures
    if (args.json)
      console.log(
        JSON.stringify({
          refused,
          dryRun,
          format: plan.format,
          ...plan.figures,
          ...counts,
          warnings,
          errors,
        }),
      )
    else if (!refused)
      console.log(
        `${dryRun ? 'Would import' : 'Imported'} ${products} products (${active} active) with ${variants} variants: ${Object.entries(
          counts,
        )
          .map(([action, count]) => `${count} ${action}`)
          .join(', ')}.`,
      )
    if (refused) {
      say(
        `Nothing was imported.${plan.identified ? ' Correct the errors, or leave their rows out with --skip-invalid.' : ''}`,
      )
      process.exitCode = 1
    }
  },
)
