import type { Actor } from '../activity/log'

export interface ApplyOptions {
  actor: Actor
  fileName: string
  copyImages?: boolean
  /** The `position` that an interrupted run had reached. */
  resumeAfter?: number
  /** Called inside each batch's transaction, with how much is written, and how far into the file. */
  onProgress?: (done: number, total: number, position: number) => void
}
