import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { backupsAmong, outdatedAmong } from '#domain/maintenance/offsite/names'
import { uploadAndVerify } from '#domain/maintenance/offsite/upload'
import { DAY } from '#platform/time'

function nameAt(time) {
  const stamp = new Date(time).toISOString().replace(/[:.]/g, '-')
  return `pinecart-${stamp}-shop-a-key-b.tar.gz.age`
}

function pruned(names) {
  const outdated = outdatedAmong(backupsAmong(names)).map(backup => backup.name)
  return names.filter(name => !outdated.includes(name))
}

test('a year of daily backups leaves a week, and the first of six months', () => {
  let names = []
  for (let day = 0; day < 365; day++)
    names = pruned([...names, nameAt(Date.UTC(2027, 0, 1) + day * DAY)])

  const months = ['07', '08', '09', '10', '11', '12'].map(month => `2027-${month}-01`)
  const days = [25, 26, 27, 28, 29, 30, 31].map(day => `2027-12-${day}`)
  expect(backupsAmong(names).map(backup => backup.day)).toEqual([...months, ...days])
})

test('many backups on one day push out neither that day’s first nor earlier days', () => {
  const yesterday = nameAt(Date.UTC(2027, 0, 9))
  const today = Array.from({ length: 20 }, (_, hour) => nameAt(Date.UTC(2027, 0, 10, hour)))

  expect(pruned([yesterday, ...today])).toEqual([yesterday, today[0], ...today.slice(-3)])
})

test('a file that a store gives back changed is a failure, and is removed', async () => {
  const files = new Map()
  const forgetful = {
    upload: async (name, content) => files.set(name, await buffer(content)),
    download: async name => Readable.from([files.get(name).subarray(1)]),
    remove: async name => files.delete(name),
  }

  const upload = uploadAndVerify(forgetful, 'backup', Readable.from([Buffer.from('a shop')]))
  await expect(upload).rejects.toMatchObject({ code: 'store_changed_file' })
  expect(files.size).toBe(0)
})
