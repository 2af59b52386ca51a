import { setTimeout as sleep } from 'node:timers/promises'
import { catchUp } from '#platform/data-folder'
import { DAY, HOUR, MINUTE, SECOND } from '#platform/time'
import { whenDue } from '#domain/upkeep/schedule'

type Shop = ReturnType<typeof useShop>

/** Each job does one piece of work, and returns true if there may be more. They claim it in the database, so any number of processes can run them. */
const JOBS: Record<string, { every: number; run: (shop: Shop) => Promise<unknown> }> = {
  replica: { every: 2 * SECOND, run: async ({ db }) => catchUp(db) },
  mail: {
    every: SECOND / 2,
    run: async ({ db, config }) =>
      config.smtpUrl && (await import('#domain/notifications/send')).sendNextMail(db, config),
  },
  payments: {
    every: 2 * SECOND,
    run: async ({ db, config }) =>
      (await import('#domain/payments/checkout')).sweepNextPayment(db, config),
  },
  imports: {
    every: SECOND / 2,
    run: async ({ db, config }) =>
      (await import('#domain/importing/uploads')).runNextImport(db, config),
  },
  pictures: {
    every: 2 * SECOND,
    run: async ({ db, config }) =>
      (await import('#domain/importing/pictures/queue')).copyNextPicture(db, config.folder),
  },
  tidy: {
    every: MINUTE,
    run: ({ db, config }) =>
      whenDue(db, 'tidy', HOUR, async () => (await import('#domain/upkeep/clean-up')).tidy(db, config)),
  },
  backup: {
    every: MINUTE,
    run: ({ db, config }) =>
      whenDue(db, 'backup', DAY, async () =>
        (await import('#domain/upkeep/backup')).backUp(config, 'daily'),
      ),
  },
}

export default defineNitroPlugin(() => {
  let stopping = false
  // Work under way keeps the process alive until it is done. The waits between do not.
  if (!import.meta.dev)
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => (stopping = true))

  Object.entries(JOBS).forEach(async ([job, { every, run }]) => {
    // The first wait keeps them out of the way of the first request.
    for (let wait = SECOND; (await sleep(wait, true, { ref: false })) && !stopping;) {
      wait = await run(useShop()).then(
        more => (more === true ? 0 : every),
        err => {
          log.error({ job, err }, 'job failed')
          return 10 * SECOND
        },
      )
    }
  })
})
