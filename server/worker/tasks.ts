import type { Actor } from '#domain/activity/log'
import { addProductFromForm, updateProductFromForm } from '#domain/catalog/editing/edit-products'
import { savePage } from '#domain/content/edit-pages'
import type { PlanOptions } from '#domain/importing/plan'
import { applyUpload, previewImport } from '#domain/importing/uploads'
import { saveSettings } from '#domain/shop/settings-form'
import { backUp, type BackupKind } from '#domain/maintenance/backup'
import { backUpToStore } from '#domain/maintenance/offsite/upload'
import { deleteUnusedPictures } from '#domain/maintenance/unused-pictures'
import type { Config } from '#platform/config'
import type { openFolder } from '#platform/data-folder'
import { translator } from '#platform/i18n'
import type { RequestKey, SaveTarget } from '#platform/idempotency'
import type { Language } from '#shared/texts/preferences'
import type { ProductInput } from '#shared/schemas/products'
import type { PageInput, SettingsInput } from '#shared/schemas/settings'
import type { Permitted } from '#shared/permissions'
import { deleteUnusedFiles } from '#domain/downloads/clean-up'

interface Shop {
  db: ReturnType<typeof openFolder>
  config: Config
}

export type Tasks = ReturnType<typeof tasksFor>
export type TaskName = keyof Tasks

/**
 * What `runInWorker` can do. Arguments and results are copied between two processes, so they are
 * plain data.
 */
function tasksFor({ db, config }: Shop) {
  return {
    previewImport(id: string, choices: PlanOptions, language: Language) {
      return previewImport(db, config, id, choices, translator(language))
    },
    applyUpload(id: string) {
      return applyUpload(db, config, id)
    },
    addProduct(actor: Actor & Permitted, input: ProductInput, key?: RequestKey) {
      return addProductFromForm(db, actor, input, key)
    },
    updateProduct(actor: Actor & Permitted, id: number, input: ProductInput, key?: RequestKey) {
      return updateProductFromForm(db, actor, id, input, key)
    },
    savePage(actor: Actor, input: PageInput, target: SaveTarget) {
      return savePage(db, actor, input, target)
    },
    saveSettings(actor: Actor, input: SettingsInput, key?: RequestKey) {
      return saveSettings(db, config, actor, input, key)
    },
    backUp(kind: BackupKind) {
      return backUp(config, kind)
    },
    backUpToStore() {
      return backUpToStore(db, config)
    },
    async deleteUnusedUploads() {
      await deleteUnusedPictures(db, config)
      await deleteUnusedFiles(db, config)
    },
  }
}

export async function runTask(shop: Shop, name: TaskName, args: unknown[]): Promise<unknown> {
  const task = tasksFor(shop)[name]
  return Reflect.apply(task, undefined, args)
}
