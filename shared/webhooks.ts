/** What a webhook can be told of. */
export const EVENT_TYPES = [
  'order.placed',
  'order.paid',
  'order.shipped',
  'order.cancelled',
  'order.refunded',
  'product.updated',
  'product.deleted',
  'stock.changed',
  'customer.created',
  'subscriber.confirmed',
  'subscriber.left',
] as const
export type EventType = (typeof EVENT_TYPES)[number]

/** An admin can send a test to any webhook. */
export type DeliveryType = EventType | 'webhook.test'

export const DELIVERY_STATES = ['waiting', 'sent', 'failed'] as const
