<script setup lang="ts">
import type { Reply } from '#shared/api'
import { noteInput } from '#shared/schemas/orders'

const { order } = defineProps<{ order: Reply<'/api/admin/orders/:id'> }>()
const store = useOrdersStore()
const { money, time } = useFormat()
const { values, ...form } = useForm(noteInput, {
  initial: () => ({ note: '' }),
  submit: ({ note }) => store.note(order.id, note),
})
</script>

<template>
  <AdminPanel :title="$t('admin.orders.history')">
    <ol class="space-y-3 border-s border-accented ps-4 text-sm">
      <li v-for="{ id, kind, amount, note, actor, at } in order.history" :key="id">
        <p class="font-medium text-highlighted">
          {{ $t(`admin.orders.events.${kind}`) }} {{ amount ? money(amount) : '' }}
        </p>
        <p v-if="note" dir="auto" class="text-left whitespace-pre-line">{{ note }}</p>
        <p class="text-xs text-muted">{{ [time(at), actor].filter(Boolean).join(' · ') }}</p>
      </li>
    </ol>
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
