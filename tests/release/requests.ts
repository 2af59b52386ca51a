export function bodyOf({ status, body }) {
  if (status !== 200) throw new Error(`${status} ${body.message}`)
  return body
}

/** Makes a request that must succeed, and gives the answer's body. */
export async function send(person, request, body) {
  const [method, path] = request.split(' ')
  const answer = await person.send(method, path, body)
  return bodyOf(answer)
}
