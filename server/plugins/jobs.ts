import { setTimeout as sleep } from 'node:timers/promises'
import { HOUR, SECOND } from '#domain/time'

type Shop = ReturnType<typeof useShop>

/** Each job does one piece of work, and returns true if there may be more. They claim it in the database, so any number of processes can run them. */
const JOBS: Record<string, { every: number, run: (shop: Shop) => Promise<unknown> }> = {
  mail: { every: SECOND / 2, run: async ({ db, config }) => config.smtpUrl && (await import('#domain/mail/send')).sendNextMail(db, config) },
  payments: { every: 2 * SECOND, run: async ({ db, config }) => (await import('#domain/payments/checkout')).sweepNextPayment(db, config) },
  imports: { every: SECOND / 2, run: async ({ db, config }) => (await import('#domain/transfer/uploads')).runNextImport(db, config) },
  pictures: { every: 2 * SECOND, run: async ({ db, config }) => (await import('#domain/transfer/pictures/queue')).copyNextPicture(db, config.folder) },
  uploads: { every: HOUR, run: async ({ db, config }) => (await import('#domain/transfer/uploads')).clearOldUploads(db, config) },
}

export default defineNitroPlugin(() => {
  Object.entries(JOBS).forEach(async ([job, { every, run }]) => {
    // The first wait keeps them out of the way of the first request.
    for (let wait = SECOND; ;) {
      await sleep(wait, undefined, { ref: false })
      wait = await run(useShop()).catch(err => log.error({ job, err }, 'job failed')) === true ? 0 : every
    }
  })
})
