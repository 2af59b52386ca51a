import { newBackupKey } from '#domain/maintenance/offsite/backup-key'

export default defineRoute({
  access: 'connections',
  summary: 'Make a backup key, without keeping it',
  repeat: 'harmless',
  async handler() {
    return { backupKey: await newBackupKey() }
  },
})
