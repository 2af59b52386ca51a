import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import Stripe from 'stripe'

const KEY = 'sk_test_stand_in'
const SECRET = 'whsec_stand_in'

/** A stand-in for the few parts of Stripe's API that the shop uses, and for its payment page. The real SDK talks to it. */
export async function startStripe() {
  const stripe = { sessions: [], refunds: [], requests: [], fault: undefined }
  const replies = new Map()
  const refuse = (status, code) => [
    status,
    { error: { type: 'invalid_request_error', code, message: code } },
  ]
  const chargeOf = session => ({
    ...{ id: `ch_${session.id}`, object: 'charge', payment_intent: session.payment_intent },
    amount_refunded: stripe.refunds
      .filter(refund => refund.payment_intent === session.payment_intent)
      .reduce((sum, refund) => sum + refund.amount, 0),
  })

  function createSession(form) {
    const minutes = (form.expires_at - Date.now() / 1000) / 60
    if (minutes < 30 || minutes > 24 * 60) return refuse(400, 'expires_at_invalid')
    const id = `cs_${stripe.sessions.length + 1}`
    const amount = form['line_items[0][price_data][unit_amount]'] * form['line_items[0][quantity]']
    const { client_reference_id, success_url, cancel_url } = form
    const session = {
      id,
      object: 'checkout.session',
      status: 'open',
      payment_status: 'unpaid',
      payment_intent: null,
      url: `${stripe.url}/page/${id}`,
      client_reference_id,
      success_url,
      cancel_url,
    }
    stripe.sessions.push(
      Object.assign(session, {
        amount_total: amount,
        currency: form['line_items[0][price_data][currency]'],
      }),
    )
    return [200, session]
  }

  function answer(path, form) {
    if (path === '/v1/checkout/sessions') return createSession(form)
    if (path === '/v1/refunds') {
      const session = stripe.sessions.find(
        ({ payment_intent }) => payment_intent === form.payment_intent,
      )
      if (chargeOf(session).amount_refunded + Number(form.amount) > session.amount_total)
        return refuse(400, 'amount_too_large')
      const { refund, charge } = stripe.refund(session, Number(form.amount))
      return [200, { ...refund, charge }]
    }
    const session = stripe.sessions.find(({ id }) => path.split('/').includes(id))
    if (!path.endsWith('/expire')) return [200, session]
    return session.status === 'open'
      ? [200, Object.assign(session, { status: 'expired' })]
      : refuse(400, 'not_open')
  }

  const server = createServer(async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)))
    if (!request.url.startsWith('/v1/')) {
      const session = stripe.sessions.find(({ id }) => request.url === `/page/${id}`)
      if (request.method === 'POST')
        return response.writeHead(303, { location: stripe.pay(session).success_url }).end()
      return response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(
          `<form method="post"><button>Pay ${session?.amount_total}</button></form><a href="${session?.cancel_url}">Back</a>`,
        )
    }
    const key = request.headers['idempotency-key']
    stripe.requests.push({ path: request.url, key, form })
    if (stripe.fault === 'down') return request.socket.destroy()
    const reply =
      request.headers.authorization !== `Bearer ${KEY}`
        ? refuse(401, 'bad_key')
        : stripe.fault?.code
          ? refuse(400, stripe.fault.code)
          : (replies.get(key) ?? answer(request.url, form))
    if (key) replies.set(key, structuredClone(reply))
    if (stripe.fault === 'answer lost') return request.socket.destroy()
    response
      .writeHead(reply[0], { 'content-type': 'application/json' })
      .end(JSON.stringify(reply[1]))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  return Object.assign(stripe, {
    url,
    settings: {
      PINECART_STRIPE_API: url,
      PINECART_STRIPE_SECRET_KEY: KEY,
      PINECART_STRIPE_WEBHOOK_SECRET: SECRET,
    },
    pay: session =>
      Object.assign(session, {
        status: 'complete',
        payment_status: 'paid',
        payment_intent: `pi_${session.id}`,
      }),
    refund(session, amount) {
      const refund = {
        id: `re_${stripe.refunds.length + 1}`,
        object: 'refund',
        status: 'succeeded',
        payment_intent: session.payment_intent,
        amount,
      }
      stripe.refunds.push(refund)
      return { refund, charge: chargeOf(session) }
    },
    /** Delivers a signed event. */
    send(shop, type, object, signing = {}) {
      const payload = JSON.stringify({ id: 'evt_1', object: 'event', type, data: { object } })
      return shop.guest().post('/api/webhooks/stripe', payload, {
        'stripe-signature': Stripe.webhooks.generateTestHeaderString({
          payload,
          secret: SECRET,
          ...signing,
        }),
      })
    },
    stop: () => server.close().closeAllConnections(),
  })
}
