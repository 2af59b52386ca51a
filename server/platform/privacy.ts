import {
  chmodSync,
  existsSync,
  lchownSync,
  lstatSync,
  readdirSync,
  statSync,
  type Stats,
} from 'node:fs'
import { join } from 'node:path'

// File modes that keep a shop's data from the machine's other users.
export const PRIVATE_FOLDER_MODE = 0o700
export const PRIVATE_FILE_MODE = 0o600

/** What Pinecart puts into a data folder. Whatever else is there is left alone. */
const OWN_ENTRY =
  /^(?:shop\.db(?:-wal|-shm)?|secret|uploads|files|backups|imports|replaced-[\dT-]+Z)$/

const GROUP_AND_OTHERS = 0o077
const ROOT = 0

type Owner = Pick<Stats, 'uid' | 'gid'>

function ownPaths(folder: string): string[] {
  const names = readdirSync(folder).filter(name => OWN_ENTRY.test(name))
  return names.map(name => join(folder, name))
}

function closeToOthers(path: string, stats: Stats): void {
  if ((stats.mode & GROUP_AND_OTHERS) === 0 || stats.isSymbolicLink()) return
  try {
    chmodSync(path, stats.isDirectory() ? PRIVATE_FOLDER_MODE : PRIVATE_FILE_MODE)
  } catch {
    // Only its owner may, and some file systems have no modes. Neither keeps the shop from opening.
  }
}

/** Closes the shop's data to other users, whoever made the folder and with whatever mode. */
export function makePrivate(folder: string): void {
  for (const path of ownPaths(folder)) {
    const stats = lstatSync(path, { throwIfNoEntry: false })
    if (stats) closeToOthers(path, stats)
  }

  // A folder that also serves other purposes, such as a home folder, keeps its own mode.
  const isShopAlone = readdirSync(folder).every(name => OWN_ENTRY.test(name))
  if (isShopAlone) closeToOthers(folder, statSync(folder))
}

/** The user whom the shop runs as, if this process is root's and they are someone else. */
export function findOtherOwner(folder: string): Owner | undefined {
  if (process.getuid?.() !== ROOT) return undefined
  const paths = [join(folder, 'shop.db'), folder]
  const owners = paths.filter(existsSync).map(path => statSync(path))
  return owners.find(owner => owner.uid !== ROOT)
}

/** Links are never followed, so nothing outside the folder changes hands. */
function chownTree(path: string, owner: Owner): void {
  const stats = lstatSync(path, { throwIfNoEntry: false })
  if (!stats) return

  const isLinkedElsewhere = stats.isFile() && stats.nlink > 1
  if (stats.uid === ROOT && !isLinkedElsewhere) lchownSync(path, owner.uid, owner.gid)
  if (!stats.isDirectory()) return
  for (const name of readdirSync(path)) chownTree(join(path, name), owner)
}

/** Gives what root has made in the data folder to the shop's user, who must be able to write it. */
export function handOver(folder: string, owner: Owner): void {
  for (const path of ownPaths(folder)) chownTree(path, owner)
}
