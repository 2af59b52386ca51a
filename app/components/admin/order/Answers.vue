<script setup lang="ts">
import type { OrderLine, StaffOrder } from '#shared/api'
import { fullName } from '#shared/catalog/products'
import { quantityIn } from '#shared/orders/refund-lines'
import { findAnswerError } from '#shared/questions'
import { answersFormInput } from '#shared/schemas/questions'

const { order, line } = defineProps<{ order: StaffOrder; line: OrderLine }>()

const canChange = computed(() => line.shipped === 0 && quantityIn(order.leftToShip, line.id) > 0)

/** An order that staff have entered starts without answers. */
const lacksAnswer = computed(() =>
  line.questions.some((question, index) => findAnswerError(question, line.answers[index])),
)

const { values, edit, editor } = useRecordForm(answersFormInput(line.questions), {
  initial: () => ({ answers: line.answers }),
  submit({ answers }) {
    const body = { lineId: line.id, answers, version: order.version }
    return $fetch(`/api/admin/orders/${order.id}/answers`, { method: 'PUT', body })
  },
})
</script>

<template>
  <div v-if="canChange">
    <p v-if="lacksAnswer" class="font-medium text-error">{{ $t('admin.making.lacksAnswer') }}</p>
    <div v-can="'orders:write'">
      <AppButton variant="link" class="px-0" :label="$t('questions.change')" :action="edit" />
    </div>
    <AdminEditor :editor :title="fullName(line.name, line.title)">
      <QuestionFields v-model="values.answers" :questions="line.questions" />
      <AdminOrderMailNote v-if="order.email" />
    </AdminEditor>
  </div>
</template>
