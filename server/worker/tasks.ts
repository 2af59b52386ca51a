import type { Actor } from '#domain/activity/log'
import type { PlanOptions } from '#domain/importing/plan'
import type { BackupKind } from '#domain/maintenance/backup'
import type { Config } from '#platform/config'
import type { openFolder } from '#platform/data-folder'
import { translator } from '#platform/i18n'
import type { RequestKey, SaveTarget } from '#platform/idempotency'
import type { Language } from '#shared/texts/preferences'
import type { ProductInput } from '#shared/schemas/products'
import type { PageInput, SettingsInput } from '#shared/schemas/settings'
import type { Permitted } from '#shared/permissions'

interface Shop {
  db: ReturnType<typeof openFolder>
  config: Config
}

export type Tasks = ReturnType<typeof tasksFor>
export type TaskName = keyof Tasks

/**
 * What `runInWorker` can do. Arguments and results are copied between two processes, so they are
 * plain data. Each loads its own code, since a worker is started for one task.
 */
function tasksFor({ db, config }: Shop) {
  return {
    async previewImport(id: string, choices: PlanOptions, language: Language) {
      const { previewImport } = await import('#domain/importing/uploads')
      return previewImport(db, config, id, choices, translator(language))
    },
    async applyUpload(id: string) {
      const { applyUpload } = await import('#domain/importing/uploads')
      return applyUpload(db, config, id)
    },
    async addProduct(actor: Actor & Permitted, input: ProductInput, key?: RequestKey) {
      const { addProductFromForm } = await import('#domain/catalog/editing/edit-products')
      return addProductFromForm(db, actor, input, key)
    },
    async updateProduct(
      actor: Actor & Permitted,
      id: number,
      input: ProductInput,
      key?: RequestKey,
    ) {
      const { updateProductFromForm } = await import('#domain/catalog/editing/edit-products')
      return updateProductFromForm(db, actor, id, input, key)
    },
    async savePage(actor: Actor, input: PageInput, target: SaveTarget) {
      const { savePage } = await import('#domain/content/edit-pages')
      return savePage(db, actor, input, target)
    },
    async saveSettings(actor: Actor, input: SettingsInput, key?: RequestKey) {
      const { saveSettings } = await import('#domain/shop/settings-form')
      return saveSettings(db, config, actor, input, key)
    },
    async backUp(kind: BackupKind) {
      const { backUp } = await import('#domain/maintenance/backup')
      return backUp(config, kind)
    },
    async backUpToStore() {
      const { backUpToStore } = await import('#domain/maintenance/offsite/upload')
      return backUpToStore(db, config)
    },
    async deleteUnusedUploads() {
      const { deleteUnusedPictures } = await import('#domain/maintenance/unused-pictures')
      const { deleteUnusedFiles } = await import('#domain/downloads/clean-up')
      await deleteUnusedPictures(db, config)
      await deleteUnusedFiles(db, config)
    },
  }
}

export async function runTask(shop: Shop, name: TaskName, args: unknown[]): Promise<unknown> {
  const task = tasksFor(shop)[name]
  return Reflect.apply(task, undefined, args)
}
