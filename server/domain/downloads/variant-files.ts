import type { Db } from '#db/client'
import { downloads } from '#db/schema'
import { invalid } from '#platform/errors'
import { findFile } from './files'

interface WithFiles {
  fileIds?: number[]
}

export function hasFiles({ fileIds = [] }: WithFiles): boolean {
  return fileIds.length > 0
}

export function isShippedVariant(
  variant: WithFiles & { alsoShipped: boolean },
  product: { needsShipping: boolean; giftCard: boolean },
): boolean {
  const isDownloadOnly = hasFiles(variant) && !variant.alsoShipped
  return product.needsShipping && !product.giftCard && !isDownloadOnly
}

export function assertFilesExist(db: Db, variants: WithFiles[]): void {
  for (const [index, { fileIds = [] }] of variants.entries()) {
    const isUnknown = fileIds.some(id => !findFile(db, id))
    if (isUnknown) throw invalid('download_unknown', `variants.${index}.fileIds`)
  }
}

/** Call it when a variant is saved. New files reach its earlier buyers, and having none takes none away. */
export function updateDownload(db: Db, variantId: number, fileIds: number[]): void {
  if (fileIds.length === 0) return

  db.insert(downloads)
    .values({ id: variantId, fileIds })
    .onConflictDoUpdate({ target: downloads.id, set: { fileIds } })
    .run()
}
