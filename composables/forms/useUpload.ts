import { FetchError } from 'ofetch'
import type { PostResponse } from '#shared/api'

type UploadPath =
  | '/api/admin/pictures'
  | '/api/admin/fonts'
  | '/api/admin/imports'
  | '/api/admin/stock-files'
  | '/api/admin/files'

export interface UploadProgress {
  name: string
  percent: number
}

interface Upload<Path extends UploadPath> {
  /** Undefined while nothing is being sent. */
  progress: Readonly<Ref<UploadProgress | undefined>>
  send: (file: File) => Promise<PostResponse<Path>>
}

/** The error that `$fetch` would have thrown, so that it is shown like any other. */
function toFetchError(request: XMLHttpRequest): FetchError {
  const error = new FetchError('The upload failed')
  error.status = request.status
  error.data = request.response
  return error
}

/**
 * Sends a file and reports how far it is. `fetch` cannot tell that, so this uses XMLHttpRequest.
 */
export function useUpload<Path extends UploadPath>(path: Path): Upload<Path> {
  const progress = ref<UploadProgress>()

  async function send(file: File): Promise<PostResponse<Path>> {
    const { name } = file
    progress.value = { name, percent: 0 }

    const request = new XMLHttpRequest()
    request.open('POST', `${path}?${new URLSearchParams({ name })}`)
    request.responseType = 'json'
    request.upload.addEventListener('progress', ({ loaded, total }) => {
      progress.value = { name, percent: Math.round((100 * loaded) / total) }
    })

    const ended = new Promise(resolve => request.addEventListener('loadend', resolve))
    request.send(file)
    await ended

    progress.value = undefined
    if (request.status !== 200) throw toFetchError(request)
    return request.response
  }

  return { progress: readonly(progress), send }
}
