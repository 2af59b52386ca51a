import * as z from 'zod'
import { readBackup } from '#domain/maintenance/backup'

export default defineRoute({
  access: 'backups',
  summary: 'Download a backup',
  sends: 'application/gzip',
  params: z.object({ name: z.string() }),
  handler({ event, config, params }) {
    const content = readBackup(config, params.name)
    return sendDownload(event, { name: params.name, type: 'application/gzip', content })
  },
})
