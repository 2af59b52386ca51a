import { useTimeoutPoll } from '@vueuse/core'
import type { GetResponse, PostResponse } from '#shared/api'
import { apiErrorOf } from '#shared/api-error'
import { FILE_KINDS } from '#shared/importing'
import type { ImportRequest } from '#shared/schemas/importing'

export type ImportJob = GetResponse<'/api/admin/imports/:id'>
export type ImportPreview = PostResponse<'/api/admin/imports/:id/preview'>

/** What the merchant has answered about a file, and what it would then do. */
export interface ImportDraft {
  request: ImportRequest
  /** Undefined while the file is being checked, and if it cannot be read. */
  preview?: ImportPreview
}

interface ImportFiles {
  ready: Promise<unknown>
  jobs: Readonly<Ref<ImportJob[]>>
  /** Those that have not been started, or have failed. */
  waiting: ComputedRef<ImportJob[]>
  drafts: Record<string, ImportDraft>
  isRunning: ComputedRef<boolean>
  canStart: ComputedRef<boolean>
  add: (id: string) => Promise<void>
  remove: (id: string) => Promise<void>
  start: () => Promise<void>
}

const POLL_INTERVAL_MS = 700

function isReady({ preview, request }: ImportDraft): boolean {
  const hasErrors = preview?.groups.some(group => group.level === 'error')
  return preview?.identified === true && (!hasErrors || request.skipInvalid)
}

/** The files of one move. Their ids are in the URL, so that a reload finds them again. */
export function useImportFiles(): ImportFiles {
  const route = useRoute()
  const api = useRequestFetch()
  const navigateIfStillHere = useNavigateIfStillHere()

  const ids = computed(() => [route.query.file ?? []].flat().map(String))
  const drafts = reactive<Record<string, ImportDraft>>({})

  /** An upload is kept for a day. One that is gone is left out. */
  async function fetchJob(id: string): Promise<ImportJob | undefined> {
    try {
      return await api(`/api/admin/imports/${encodeURIComponent(id)}`)
    } catch (error) {
      if (apiErrorOf(error)?.code !== 'import_not_found') throw error
      return undefined
    }
  }

  async function fetchJobs(): Promise<ImportJob[]> {
    const found = await Promise.all(ids.value.map(fetchJob))
    return found.filter(job => job !== undefined)
  }

  const ready = useAsyncData('import', fetchJobs, { watch: [ids], default: () => [] })
  const jobs = ready.data
  const waiting = computed(() =>
    jobs.value.filter(({ state }) => state === 'uploaded' || state === 'failed'),
  )
  const isRunning = computed(() => jobs.value.some(job => job.state === 'running'))

  const canStart = computed(() =>
    waiting.value.every(({ id }) => drafts[id] && isReady(drafts[id])),
  )

  // Not `refresh`, which after one failed request would forget that there is anything to wait for.
  const poll = useApi(async () => {
    if (isRunning.value) jobs.value = await fetchJobs()
  })
  useTimeoutPoll(async () => {
    await poll.run()
  }, POLL_INTERVAL_MS)

  async function showFiles(file: string[]): Promise<void> {
    await navigateIfStillHere({ query: { file } }, { replace: true })
  }

  /** The shop runs them in the order in which they are started. */
  async function start(): Promise<void> {
    const turnOf = (job: ImportJob) => FILE_KINDS.indexOf(drafts[job.id]!.preview!.kind)
    try {
      for (const { id } of waiting.value.toSorted((a, b) => turnOf(a) - turnOf(b))) {
        await $fetch(`/api/admin/imports/${id}/start`, {
          method: 'POST',
          body: drafts[id]!.request,
        })
      }
    } finally {
      jobs.value = await fetchJobs()
    }
  }

  return {
    ready,
    jobs,
    waiting,
    drafts,
    isRunning,
    canStart,
    add: id => showFiles([...ids.value, id]),
    remove: id => showFiles(ids.value.filter(other => other !== id)),
    start,
  }
}
