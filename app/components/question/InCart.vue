<script setup lang="ts">
import type { CartLine } from '#shared/api'
import { answersFormInput } from '#shared/schemas/questions'

const { line } = defineProps<{ line: CartLine }>()
const emit = defineEmits<{ close: [] }>()

const { t } = useI18n()
const cart = useCartStore()

const form = useForm(answersFormInput(line.questions), {
  initial: () => ({ answers: line.answers }),
  leaveWarning: () => t('form.leave'),
  submit: ({ answers }) => cart.setAnswers(line, answers),
})
const { values } = form
</script>

<template>
  <AppForm :form :label="$t('questions.save')" class="mt-3" @done="emit('close')">
    <QuestionFields v-model="values.answers" :questions="line.questions" />
    <template #actions>
      <UButton color="neutral" variant="ghost" :label="$t('common.close')" @click="emit('close')" />
    </template>
  </AppForm>
</template>
