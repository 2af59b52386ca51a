import { setTimeout as sleep } from 'node:timers/promises'
import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { toRequestKey } from '#platform/idempotency'
import { SECOND } from '#platform/time'
import { newToken } from '#platform/tokens'
import { translator } from '#platform/i18n'
import { awaitsCard } from '#shared/orders/order'
import { paymentName } from '#shared/orders/payment-names'
import { COMMAND_LINE } from '../activity/log'
import { findCardPayment } from '../orders/card-payments'
import { chosenMethodOf } from '../orders/paying/ledger'
import { getOrder } from '../orders/queries'
import { refundsOf } from '../orders/refunds/queries'
import { refundOrder } from '../orders/refunds/stripe-requests'
import { syncRefunds } from '../orders/refunds/stripe-updates'
import { closeSession, syncSession } from '../payments/sessions'
import { reasonOf, stripeClient } from '../stripe/client'
import { placeTrialOrder } from './order'
import { ShopError } from '#platform/errors'

// Takes the shop's own code through a whole payment at Stripe, in a shop that is thrown away afterwards.

export interface Trial {
  db: Db
  config: Config
  print: (line: string) => void
}

const TIME_BETWEEN_LOOKS = 2 * SECOND

async function tryTurningBack({ db, config, print }: Trial) {
  const { id } = await placeTrialOrder(db, config)
  await closeSession(db, config, id)

  const isCancelled = getOrder(db, id).fulfilmentStatus === 'cancelled'
  if (!isCancelled) throw new Error('A payment page was closed, and its order was not cancelled.')
  print('✓ A payment page opens, and closing it cancels its order.')
}

function methodNameOf(db: Db, id: number) {
  return paymentName(chosenMethodOf(db, getOrder(db, id)), translator('en'))
}

/** Stripe's page can be paid only in a browser. It expires after half an hour, which ends the wait. */
async function waitForOutcome({ db, config, print }: Trial, id: number) {
  let wasPending = false

  while (awaitsCard(getOrder(db, id))) {
    await sleep(TIME_BETWEEN_LOOKS)
    await syncSession(db, config, id)

    if (getOrder(db, id).paymentPending && !wasPending) {
      print(`✓ The payment by ${methodNameOf(db, id)} is on its way, and the order waits for it…`)
      wasPending = true
    }
  }
  return wasPending
}

/** Gives the order's id if it has been paid. */
async function tryPaying(trial: Trial) {
  const { db, config, print } = trial
  const { id, paymentUrl } = await placeTrialOrder(db, config)
  print(`Open this page, and pay by any method. A card that works is 4242 4242 4242 4242.`)
  print(
    `Stripe then leads to an order that your shop does not have. Come back here.\n\n${paymentUrl}\n`,
  )

  const wasPending = await waitForOutcome(trial, id)
  if (getOrder(db, id).paymentStatus === 'unpaid') {
    if (!wasPending)
      throw new Error('The payment page has expired, or its payment has failed at once.')
    print('✓ The payment has failed, and its order is cancelled. Run this again to try a refund.')
    return undefined
  }

  print(`✓ The order is paid, by ${methodNameOf(db, id)}.`)
  if (findCardPayment(db, id)!.method === '') print('! This key may not read PaymentIntents.')
  return id
}

async function tryRefundHere({ db, config, print }: Trial, id: number) {
  const input = { amount: getOrder(db, id).total / 2, note: '' }
  await refundOrder(db, config, COMMAND_LINE, id, input, toRequestKey('trial', newToken(), ''))
  print(`✓ Stripe takes a refund of half from the shop. Its state: ${refundsOf(db, id)[0]!.state}.`)
}

async function tryRefundAtStripe({ db, config, print }: Trial, id: number) {
  const paymentIntent = findCardPayment(db, id)!.paymentIntent!
  const stripe = await stripeClient(db, config)
  await stripe.refunds.create({ payment_intent: paymentIntent })
  await syncRefunds(db, config, paymentIntent)

  const isFound = refundsOf(db, id).length === 2
  if (!isFound) throw new Error('The shop has not found a refund that was made at Stripe.')
  print('✓ The shop finds a refund of the rest that was made at Stripe.')
}

/** Tells whether every step has worked. */
export async function runTrial(trial: Trial): Promise<boolean> {
  try {
    await tryTurningBack(trial)
    const id = await tryPaying(trial)
    if (!id) return true

    await tryRefundHere(trial, id)
    await tryRefundAtStripe(trial, id)
    return true
  } catch (error) {
    // A shopper is spared Stripe's own words, which are what the merchant needs.
    const cause = error instanceof ShopError ? (error.details.cause ?? error) : error
    trial.print(`✗ ${reasonOf(cause)}`)
    return false
  }
}
