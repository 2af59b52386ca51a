import { nowForFileName } from '#platform/time'
import { hashOf } from '#platform/tokens'

// A backup's name says when it was made, of which shop, and for which key. So shops can share a
// folder, and a new shop never prunes the backups of one that was lost.

export interface StoredBackup {
  name: string
  /** As in 2027-01-31. */
  day: string
  shopMark: string
  keyMark: string
}

const NAME = /^pinecart-(\d{4}-\d\d-\d\d)T[\d-]+Z-shop-(\w+)-key-(\w+)\.tar\.gz\.age$/
const MARK_LENGTH = 8

const NEWEST_KEPT = 3
const DAYS_KEPT = 7
const MONTHS_KEPT = 6

/** Stands for a shop's secret, or for a recipient, and gives neither away. */
export function markOf(text: string): string {
  return hashOf(`backup name ${text}`).slice(0, MARK_LENGTH)
}

export function newBackupName(shopSecret: string, recipient: string): string {
  return `pinecart-${nowForFileName()}-shop-${markOf(shopSecret)}-key-${markOf(recipient)}.tar.gz.age`
}

/** Those of the files that are backups, oldest first. */
export function backupsAmong(names: string[]): StoredBackup[] {
  const matches = names.toSorted().map(name => NAME.exec(name))
  return matches
    .filter(match => match !== null)
    .map(([name, day, shopMark, keyMark]) => ({
      name,
      day: day!,
      shopMark: shopMark!,
      keyMark: keyMark!,
    }))
}

function firstOfEach(backups: StoredBackup[], periodOf: (backup: StoredBackup) => string) {
  return backups.filter((backup, index) => {
    const before = backups[index - 1]
    return !before || periodOf(before) !== periodOf(backup)
  })
}

/** The newest few stay, and the first of each recent day and month. The others can go. */
export function outdatedAmong(backups: StoredBackup[]): StoredBackup[] {
  const daily = firstOfEach(backups, ({ day }) => day)
  const monthly = firstOfEach(backups, ({ day }) => day.slice(0, 'YYYY-MM'.length))

  const kept = [
    ...backups.slice(-NEWEST_KEPT),
    ...daily.slice(-DAYS_KEPT),
    ...monthly.slice(-MONTHS_KEPT),
  ]
  return backups.filter(backup => !kept.includes(backup))
}
