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
}

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money, time } = useFormat()
const orders = useOrdersStore()

const events = computed(() =>
  order.history.map(({ kind, amount, note, actor, at }) => {
    const name = t(`admin.orders.events.${kind}`)
    return {
      icon: EVENT_ICONS[kind] ?? 'i-lucide-triangle-alert',
      title: amount ? `${name} ${money(amount)}` : name,
      date: actor ? `${time(at)} · ${actor}` : time(at),
      description: note,
    }
  }),
)

const { values, ...form } = useForm(noteInput, {
  initial: () => ({ note: '' }),
  submit: ({ note }) => orders.note(order.id, note),
  warnOnLeave: true,
})
</script>

<template>
  <AdminPanel :title="$t('admin.orders.history')">
    <UTimeline :items="events" :ui="{ wrapper: 'mt-0 min-w-0 pb-4' }">
      <template #description="{ item }">
        <p dir="auto" class="text-left whitespace-pre-line" v-text="item.description" />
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
