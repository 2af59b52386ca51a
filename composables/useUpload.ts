import { FetchError } from 'ofetch'
import type { Created } from '#shared/api'

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Sends a file and reports how far it is. `fetch` cannot tell an upload's progress, so this uses XMLHttpRequest. */
export function useUpload<Path extends '/api/admin/pictures' | '/api/admin/imports'>(path: Path) {
  const progress = ref<{ name: string; percent: number }>()

  function send(file: File) {
    progress.value = { name: file.name, percent: 0 }
    const request = new XMLHttpRequest()
    request.upload.onprogress = ({ loaded, total }) =>
      (progress.value = { name: file.name, percent: Math.round((100 * loaded) / total) })
    request.open('POST', `${path}?${new URLSearchParams({ name: file.name })}`)
    return new Promise<Created<Path>>((resolve, reject) => {
      request.onloadend = () => {
        progress.value = undefined
        if (request.status === 200) resolve(JSON.parse(request.responseText))
        else
          reject(
            Object.assign(new FetchError('The upload failed'), {
              status: request.status,
              data: parse(request.responseText),
            }),
          )
      }
      request.send(file)
    })
  }

  return { progress: readonly(progress), send }
}
