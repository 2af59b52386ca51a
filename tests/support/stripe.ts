import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { isDeepStrictEqual } from 'node:util'
import Stripe from 'stripe'
import { listenOnLoopback } from './server'

// A stand-in for the few parts of Stripe's API that the shop uses, and for its payment page. The
// real SDK talks to it. It follows Stripe's pages on refunds, delayed payment methods, the life
// of a PaymentIntent, idempotent requests and pagination.

const SECRET_KEY = 'sk_live_stand_in'
export const TEST_KEY = 'sk_test_stand_in'
const WEBHOOK_SECRET = 'whsec_stand_in'

// How far ahead Stripe lets a session expire.
const MIN_SESSION_MINUTES = 30
const MAX_SESSION_MINUTES = 24 * 60

/** Their money takes days to come, and to go back. */
const DELAYED_METHODS = ['sepa_debit']

const DEFAULT_PAGE_SIZE = 10
const DAYS_FOR_EVIDENCE = 7

function success(body) {
  return { status: 200, body }
}

function failure(status, code, type = 'invalid_request_error') {
  return { status, body: { error: { type, code, message: code } } }
}

/** A request that fails validation is not kept under its idempotency key. */
function invalid(code) {
  return { ...failure(400, code), isKept: false }
}

function refundsOf(stripe, paymentIntent) {
  return stripe.refunds.filter(refund => refund.payment_intent === paymentIntent)
}

function sumOf(stripe, session, statuses) {
  const refunds = refundsOf(stripe, session.payment_intent)
  const counted = refunds.filter(refund => statuses.includes(refund.status))
  return counted.reduce((sum, refund) => sum + refund.amount, 0)
}

/** A refund that has failed leaves the charge's total again. */
function chargeOf(stripe, session) {
  return {
    id: `ch_${session.id}`,
    object: 'charge',
    payment_intent: session.payment_intent,
    amount_refunded: sumOf(stripe, session, ['succeeded', 'pending']),
  }
}

function paymentMethodOf(method) {
  const isWallet = method.endsWith('_pay')
  if (isWallet) return { type: 'card', card: { wallet: { type: method } } }
  return method === 'card' ? { type: 'card', card: { wallet: null } } : { type: method }
}

/** The buyer finishes Stripe's page. With a delayed method, the session is complete and still unpaid. */
function paySession(stripe, session, method = 'card') {
  const isDelayed = DELAYED_METHODS.includes(method)
  session.status = 'complete'
  session.payment_status = isDelayed ? 'unpaid' : 'paid'
  session.payment_intent = `pi_${session.id}`
  session.url = null

  const status = isDelayed ? 'processing' : 'succeeded'
  const intent = { id: session.payment_intent, status, payment_method: paymentMethodOf(method) }
  stripe.intents.set(intent.id, intent)
  return session
}

/** After a failure the session stays as it was. Only its intent tells, and loses its method. */
function settleSession(stripe, session, outcome) {
  const intent = stripe.intents.get(session.payment_intent)
  if (outcome === 'succeeded') {
    intent.status = 'succeeded'
    session.payment_status = 'paid'
  } else {
    intent.status = 'requires_payment_method'
    intent.payment_method = null
  }
  return session
}

function retrieveIntent(stripe, url) {
  const intent = stripe.intents.get(url.pathname.split('/').at(-1))
  if (!intent) return failure(404, 'resource_missing')

  const isExpanded = url.searchParams.get('expand[0]') === 'payment_method'
  const method = intent.payment_method && (isExpanded ? intent.payment_method : 'pm_1')
  return success({ ...intent, object: 'payment_intent', payment_method: method })
}

function refundSession(stripe, session, amount, metadata = {}) {
  const method = stripe.intents.get(session.payment_intent)?.payment_method?.type
  const isPending = stripe.isBalanceLow || DELAYED_METHODS.includes(method)
  const refund = {
    id: `re_${stripe.refunds.length + 1}`,
    object: 'refund',
    status: isPending ? 'pending' : 'succeeded',
    pending_reason: stripe.isBalanceLow ? 'insufficient_funds' : undefined,
    payment_intent: session.payment_intent,
    amount,
    metadata,
  }
  stripe.refunds.push(refund)
  return { refund, charge: chargeOf(stripe, session) }
}

function endRefund(refund, status) {
  refund.status = status
  refund.pending_reason = undefined
  if (status === 'failed') refund.failure_reason = 'expired_or_canceled_card'
  return refund
}

function disputeSession(stripe, session) {
  stripe.disputedIntents.add(session.payment_intent)
  return {
    id: `du_${session.id}`,
    object: 'dispute',
    status: 'needs_response',
    reason: 'fraudulent',
    payment_intent: session.payment_intent,
    amount: session.amount_total,
    evidence_details: { due_by: Math.floor(Date.now() / 1000) + DAYS_FOR_EVIDENCE * 86_400 },
  }
}

function createSession(stripe, form) {
  const minutes = (form.expires_at - Date.now() / 1000) / 60
  if (minutes < MIN_SESSION_MINUTES || minutes > MAX_SESSION_MINUTES) {
    return invalid('expires_at_invalid')
  }
  // As on an account that has Managed Payments on by default.
  if (form['managed_payments[enabled]'] !== 'false') return invalid('managed_payments_conflict')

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
    customer_email: form.customer_email,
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
  if (session.payment_status !== 'paid') return failure(400, 'payment_intent_unexpected_state')

  const refundable = session.amount_total - chargeOf(stripe, session).amount_refunded
  const amount = Number(form.amount ?? refundable)
  if (amount > refundable) return failure(400, 'amount_too_large')

  if (stripe.disputedIntents.has(form.payment_intent)) return failure(400, 'charge_disputed')

  const { refund } = refundSession(stripe, session, amount, metadataOf(form))
  return success(refund)
}

function metadataOf(form) {
  const metadata = {}
  for (const [name, value] of Object.entries(form)) {
    const key = /^metadata\[(.+)]$/.exec(name)?.[1]
    if (key) metadata[key] = value
  }
  return metadata
}

/** Newest first, a page at a time. */
function listRefunds(stripe, query) {
  const all = refundsOf(stripe, query.get('payment_intent')).toReversed()
  const start = all.findIndex(refund => refund.id === query.get('starting_after')) + 1
  const size = Math.min(query.get('limit') ?? DEFAULT_PAGE_SIZE, stripe.maxPageSize)

  const data = all.slice(start, start + size)
  return success({ object: 'list', url: '/v1/refunds', data, has_more: start + size < all.length })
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
  if (path.startsWith('/v1/refunds?'))
    return listRefunds(stripe, new URL(path, stripe.url).searchParams)

  if (path.startsWith('/v1/payment_intents/'))
    return retrieveIntent(stripe, new URL(path, stripe.url))

  const segments = path.split('/')
  const session = stripe.sessions.find(({ id }) => segments.includes(id))
  if (path.endsWith('/expire')) return expireSession(session)
  return success(session)
}

function execute(stripe, request, form) {
  const isWrite = request.method === 'POST'
  const serverError = failure(500, 'internal', 'api_error')
  if (isWrite && stripe.fault === 'error before') return serverError

  const reply = route(stripe, request.url, form)
  return isWrite && stripe.fault === 'error after' ? serverError : reply
}

/** The first reply to a key is replayed, an error too, and only for the same parameters. */
function replyTo(stripe, request, form) {
  const secretKey = request.headers.authorization?.replace('Bearer ', '')
  if (![SECRET_KEY, TEST_KEY].includes(secretKey)) return failure(401, 'bad_key')
  if (stripe.fault?.code) return invalid(stripe.fault.code)

  const key = request.headers['idempotency-key']
  const earlier = stripe.repliesByKey.get(key)
  if (earlier && !isDeepStrictEqual(earlier.form, form))
    return failure(400, 'key_reused', 'idempotency_error')
  if (earlier) return earlier.reply

  const reply = execute(stripe, request, form)
  if (key && reply.isKept !== false) stripe.repliesByKey.set(key, structuredClone({ form, reply }))
  return reply
}

function serveApi(stripe, request, response, form) {
  stripe.requests.push({ path: request.url, key: request.headers['idempotency-key'], form })
  const isListDown = stripe.areListsDown && request.method === 'GET'
  if (stripe.fault === 'down' || isListDown) return request.socket.destroy()

  const reply = replyTo(stripe, request, form)
  if (stripe.fault === 'answer lost') return request.socket.destroy()

  response.writeHead(reply.status, { 'content-type': 'application/json' })
  response.end(JSON.stringify(reply.body))
}

function servePaymentPage(stripe, request, response, form) {
  const session = stripe.sessions.find(({ id }) => request.url === `/page/${id}`)
  if (request.method === 'POST') {
    paySession(stripe, session, form.method)
    response.writeHead(303, { location: session.success_url })
    response.end()
    return
  }

  const debitButton = '<button name="method" value="sepa_debit">Direct debit</button>'
  const payButton = `<form method="post"><button>Pay ${session?.amount_total}</button>${debitButton}</form>`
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

/**
 * Set `fault` to 'down', to 'answer lost', to 'error before' or 'error after' for a 500 that comes
 * before or after a write is done, or to `{ code }` for a refusal with that code.
 */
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
    intents: new Map(),
    refunds: [],
    requests: [],
    repliesByKey: new Map(),
    disputedIntents: new Set(),
    fault: undefined,
    areListsDown: false,
    isBalanceLow: false,
    maxPageSize: 100,

    pay: (session, method) => paySession(stripe, session, method),
    settle: (session, outcome) => settleSession(stripe, session, outcome),
    send: sendEvent,
    refund(session, amount) {
      return refundSession(stripe, session, amount)
    },
    endRefund,
    refundsOf: session => refundsOf(stripe, session.payment_intent),
    chargeOf: session => chargeOf(stripe, session),
    paidOut: session => sumOf(stripe, session, ['succeeded']),
    dispute: session => disputeSession(stripe, session),
    stop() {
      server.close()
      server.closeAllConnections()
    },
  }

  server.on('request', async (request, response) => {
    const body = await text(request)
    const form = Object.fromEntries(new URLSearchParams(body))
    if (request.url.startsWith('/v1/')) serveApi(stripe, request, response, form)
    else servePaymentPage(stripe, request, response, form)
  })
  return stripe
}
