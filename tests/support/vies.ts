import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { listenOnLoopback } from './server'

const PATH = '/taxation_customs/vies/rest-api/check-vat-number'

/** The ways in which VIES says that it has no answer. */
const ERRORS = {
  unavailable: [200, { actionSucceed: false, errorWrappers: [{ error: 'MS_UNAVAILABLE' }] }],
  busy: [200, { valid: false, userError: 'MS_MAX_CONCURRENT_REQ' }],
  broken: [500, { actionSucceed: false, errorWrappers: [{ error: 'SERVICE_UNAVAILABLE' }] }],
  'wrong requester': [
    400,
    { actionSucceed: false, errorWrappers: [{ error: 'INVALID_REQUESTER_INFO' }] },
  ],
}

function answer(vies, question) {
  if (vies.fault) return ERRORS[vies.fault]

  const valid = vies.validNumbers.includes(question.countryCode + question.vatNumber)
  const requestIdentifier = question.requesterNumber ? `WAPI${vies.questions.length}` : ''
  return [200, { ...question, valid, requestIdentifier }]
}

/** A stand-in for VIES. Set `fault` to 'silent', to 'page' for an HTML page, or to a name in `ERRORS`. */
export async function startVies(validNumbers) {
  const server = createServer()
  const port = await listenOnLoopback(server)

  const vies = {
    settings: { PINECART_VIES_API: `http://127.0.0.1:${port}` },
    validNumbers,
    questions: [],
    fault: undefined,
    stop() {
      server.close()
      server.closeAllConnections()
    },
  }

  server.on('request', async (request, response) => {
    if (request.url !== PATH || request.method !== 'POST') return response.writeHead(404).end()

    const question = await json(request)
    vies.questions.push(question)
    if (vies.fault === 'silent') return
    if (vies.fault === 'page') return response.end('<h1>Maintenance</h1>')

    const [status, body] = answer(vies, question)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  return vies
}
