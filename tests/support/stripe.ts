import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import Stripe from 'stripe'
import { listenOnLoopback } from './server'

// A stand-in for the few parts of Stripe's API that the shop uses, and for its payment page. The
// real SDK talks to it.

const SECRET_KEY = 'sk_test_stand_in'
const WEBHOOK_SECRET = 'whsec_stand_in'

// How far ahead Stripe lets a session expire.
const MIN_SESSION_MINUTES = 30
const MAX_SESSION_MINUTES = 24 * 60

function success(body) {
  return { status: 200, body }
}

function failure(status, code) {
  return { status, body: { error: { type: 'invalid_request_error', code, message: code } } }
}

function chargeOf(stripe, session) {
  const refunds = stripe.refunds.filter(refund => refund.payment_intent === session.payment_intent)
  return {
    id: `ch_${session.id}`,
    object: 'charge',
    payment_intent: session.payment_intent,
    amount_refunded: refunds.reduce((sum, refund) => sum + refund.amount, 0),
  }
}

function paySession(session) {
  session.status = 'complete'
  session.payment_status = 'paid'
  session.payment_intent = `pi_${session.id}`
  return session
}

function refundSession(stripe, session, amount) {
  const refund = {
    id: `re_${stripe.refunds.length + 1}`,
    object: 'refund',
    status: 'succeeded',
    payment_intent: session.payment_intent,
    amount,
  }
  stripe.refunds.push(refund)
  return { refund, charge: chargeOf(stripe, session) }
}

function createSession(stripe, form) {
  const minutes = (form.expires_at - Date.now() / 1000) / 60
  if (minutes < MIN_SESSION_MINUTES || minutes > MAX_SESSION_MINUTES) {
    return failure(400, 'expires_at_invalid')
  }

  const id = `cs_${stripe.sessions.length + 1}`
  const unitAmount = form['line_items[0][price_data][unit_amount]']
  const session = {
    id,
    object: 'checkout.session',
    status: 'open',
    payment_status: 'unpaid',
    payment_intent: null,
    url: `${stripe.url}/page/${id}`,
    client_reference_id: form.client_reference_id,
    success_url: form.success_url,
    cancel_url: form.cancel_url,
    amount_total: unitAmount * form['line_items[0][quantity]'],
    currency: form['line_items[0][price_data][currency]'],
  }
  stripe.sessions.push(session)
  return success(session)
}

function createRefund(stripe, form) {
  const session = stripe.sessions.find(other => other.payment_intent === form.payment_intent)
  const amount = Number(form.amount)
  const refundable = session.amount_total - chargeOf(stripe, session).amount_refunded
  if (amount > refundable) return failure(400, 'amount_too_large')

  const { refund, charge } = refundSession(stripe, session, amount)
  return success({ ...refund, charge })
}

function expireSession(session) {
  if (session.status !== 'open') return failure(400, 'not_open')

  session.status = 'expired'
  return success(session)
}

function route(stripe, path, form) {
  if (path === '/v1/checkout/sessions') return createSession(stripe, form)
  if (path.startsWith('/v1/checkout/sessions?')) return success({ object: 'list', data: [] })
  if (path === '/v1/refunds') return createRefund(stripe, form)

  const segments = path.split('/')
  const session = stripe.sessions.find(({ id }) => segments.includes(id))
  if (path.endsWith('/expire')) return expireSession(session)
  return success(session)
}

function replyTo(stripe, request, form) {
  if (request.headers.authorization !== `Bearer ${SECRET_KEY}`) return failure(401, 'bad_key')
  if (stripe.fault?.code) return failure(400, stripe.fault.code)

  const earlierReply = stripe.repliesByKey.get(request.headers['idempotency-key'])
  if (earlierReply) return earlierReply
  return route(stripe, request.url, form)
}

function serveApi(stripe, request, response, form) {
  const key = request.headers['idempotency-key']
  stripe.requests.push({ path: request.url, key, form })
  if (stripe.fault === 'down') return request.socket.destroy()

  const reply = replyTo(stripe, request, form)
  if (key) stripe.repliesByKey.set(key, structuredClone(reply))
  if (stripe.fault === 'answer lost') return request.socket.destroy()

  response.writeHead(reply.status, { 'content-type': 'application/json' })
  response.end(JSON.stringify(reply.body))
}

function servePaymentPage(stripe, request, response) {
  const session = stripe.sessions.find(({ id }) => request.url === `/page/${id}`)
  if (request.method === 'POST') {
    paySession(session)
    response.writeHead(303, { location: session.success_url })
    response.end()
    return
  }

  const payButton = `<form method="post"><button>Pay ${session?.amount_total}</button></form>`
  const backLink = `<a href="${session?.cancel_url}">Back</a>`
  response.writeHead(200, { 'content-type': 'text/html' })
  response.end(payButton + backLink)
}

/** Delivers a signed event to the shop's webhook. */
function sendEvent(shop, type, object, signing = {}) {
  const payload = JSON.stringify({ id: 'evt_1', object: 'event', type, data: { object } })
  const signature = Stripe.webhooks.generateTestHeaderString({
    payload,
    secret: WEBHOOK_SECRET,
    ...signing,
  })
  return shop.guest().post('/api/webhooks/stripe', payload, { 'stripe-signature': signature })
}

/** Set `fault` to 'down', to 'answer lost', or to `{ code }` for an error with that code. */
export async function startStripe() {
  const server = createServer()
  const port = await listenOnLoopback(server)
  const url = `http://127.0.0.1:${port}`

  const stripe = {
    url,
    settings: {
      PINECART_STRIPE_API: url,
      PINECART_STRIPE_SECRET_KEY: SECRET_KEY,
      PINECART_STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
    },
    sessions: [],
    refunds: [],
    requests: [],
    repliesByKey: new Map(),
    fault: undefined,

    pay: paySession,
    send: sendEvent,
    refund(session, amount) {
      return refundSession(stripe, session, amount)
    },
    stop() {
      server.close()
      server.closeAllConnections()
    },
  }

  server.on('request', async (request, response) => {
    const body = await text(request)
    const form = Object.fromEntries(new URLSearchParams(body))
    if (request.url.startsWith('/v1/')) serveApi(stripe, request, response, form)
    else servePaymentPage(stripe, request, response)
  })
  return stripe
}
