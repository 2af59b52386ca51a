<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { noteInput } from '#shared/schemas/orders'

const EVENT_ICONS: Record<string, string> = {
  placed: 'i-lucide-shopping-bag',
  paid: 'i-lucide-banknote',
  shipped: 'i-lucide-truck',
  cancelled: 'i-lucide-ban',
  refunded: 'i-lucide-undo-2',
  refund_pending: 'i-lucide-clock',
  dispute_won: 'i-lucide-check',
  withdrawn: 'i-lucide-package-x',
  note: 'i-lucide-message-square',
  address_changed: 'i-lucide-pencil',
  email_changed: 'i-lucide-pencil',
  lines_changed: 'i-lucide-pencil',
  tracking_changed: 'i-lucide-pencil',
  shipment_undone: 'i-lucide-undo-2',
  returned: 'i-lucide-package-x',
  reminded: 'i-lucide-mail',
  overdue: 'i-lucide-clock',
  imported: 'i-lucide-arrow-down-up',
  kept_waiting: 'i-lucide-clock',
  payment_undone: 'i-lucide-undo-2',
  reopened: 'i-lucide-rotate-ccw',
  dropped: 'i-lucide-undo-2',
  dispute_closed: 'i-lucide-check',
  billing_changed: 'i-lucide-pencil',
  repriced: 'i-lucide-pencil',
  payment_received: 'i-lucide-banknote',
  payment_removed: 'i-lucide-undo-2',
  payment_pending: 'i-lucide-clock',
  repaid: 'i-lucide-undo-2',
  gift_card_used: 'i-lucide-gift',
  gift_card_returned: 'i-lucide-gift',
  return_requested: 'i-lucide-package-open',
  return_accepted: 'i-lucide-check',
  return_declined: 'i-lucide-ban',
  return_received: 'i-lucide-package-check',
  exchanged: 'i-lucide-arrow-left-right',
  exchange_used: 'i-lucide-arrow-left-right',
  passed_on: 'i-lucide-undo-2',
  own_prices: 'i-lucide-tag',
}

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money, time } = useFormat()

const events = computed(() =>
  order.history.map(({ kind, amount, note, actor, at, oldValue, newValue }) => {
    const name = t(`admin.orders.events.${kind}`)
    return {
      icon: EVENT_ICONS[kind] ?? 'i-lucide-triangle-alert',
      title: amount === null ? name : `${name} ${money(amount)}`,
      date: actor ? `${time(at)} · ${actor}` : time(at),
      description: note,
      change: oldValue || newValue ? { before: oldValue, after: newValue } : undefined,
    }
  }),
)

const form = useForm(noteInput, {
  initial: () => ({ note: '' }),
  async submit(body) {
    await $fetch(`/api/admin/orders/${order.id}/notes`, { method: 'POST', body })
    await refreshNuxtData()
  },
  leaveWarning: () => t('form.leave'),
})
const { values } = form
</script>

<template>
  <AdminPanel :title="$t('admin.orders.history')">
    <UTimeline :items="events" :ui="{ wrapper: 'mt-0 min-w-0 pb-4' }">
      <template #description="{ item }">
        <p dir="auto" class="text-left whitespace-pre-line" v-text="item.description" />
        <dl v-if="item.change" class="mt-1 grid grid-cols-2 gap-3">
          <div v-for="(text, side) in item.change" :key="side" class="min-w-0">
            <dt class="font-medium text-default">{{ $t(`admin.orders.${side}`) }}</dt>
            <dd
              dir="auto"
              class="text-left whitespace-pre-line wrap-anywhere"
              v-text="text || '–'"
            />
          </div>
        </dl>
      </template>
    </UTimeline>
    <AppForm v-can="'orders:write'" :form>
      <FormField name="note" :label="$t('admin.note')" :help="$t('admin.orders.noteHelp')">
        <UTextarea v-model="values.note" :rows="2" />
      </FormField>
      <UButton
        type="submit"
        color="neutral"
        variant="outline"
        :label="$t('admin.orders.addNote')"
      />
    </AppForm>
  </AdminPanel>
</template>
