import type { Db } from '#db/client'

/**
 * Brings a replica up to date, or leaves it as it is while its server is down. A local file is
 * always up to date.
 */
export async function refreshReplica(db: Db): Promise<void> {
  await db.$client.refresh?.()
}
