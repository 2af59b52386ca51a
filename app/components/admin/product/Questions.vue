<script setup lang="ts">
import { LIMITS } from '#shared/limits'
import type { ProductValues } from '#shared/schemas/products'

const values = defineModel<ProductValues>({ required: true })
const questions = computed(() => values.value.questions ?? [])

const { leadDays, noWithdrawal } = values.value
const isUsed = Boolean(questions.value.length || leadDays || noWithdrawal)

function add() {
  values.value.questions = [...questions.value, { label: '', required: true, maxLength: 30 }]
}

function remove(index: number) {
  values.value.questions = questions.value.toSpliced(index, 1)
}
</script>

<template>
  <AdminFold :title="$t('admin.making.title')" :is-used="isUsed">
    <div
      v-for="(question, index) in questions"
      :key="index"
      class="space-y-2 border-b border-default pb-4"
    >
      <div class="grid grid-cols-1 gap-2 sm:grid-cols-[1fr_11rem]">
        <FormText
          v-model="question.label"
          :name="`questions.${index}.label`"
          :label="$t('admin.making.question', { number: index + 1 })"
        />
        <FormNumber
          v-model="question.maxLength"
          :name="`questions.${index}.maxLength`"
          :digits="0"
          :label="$t('admin.making.maxLength')"
        />
      </div>
      <div class="flex items-center justify-between">
        <FormCheck v-model="question.required" :label="$t('admin.making.required')" />
        <UButton
          color="neutral"
          variant="ghost"
          icon="i-lucide-trash-2"
          :aria-label="$t('cart.removeItem', { name: question.label })"
          @click="remove(index)"
        />
      </div>
    </div>
    <p v-if="!questions.length" class="text-sm text-muted">
      {{ $t('admin.making.questionsHelp') }}
    </p>
    <UButton
      v-if="questions.length < LIMITS.questions"
      color="neutral"
      variant="outline"
      icon="i-lucide-plus"
      :label="$t('admin.making.addQuestion')"
      @click="add"
    />
    <FormNumber
      v-model="values.leadDays"
      name="leadDays"
      :digits="0"
      :label="$t('admin.making.leadDays')"
      :help="$t('admin.making.leadDaysHelp')"
      optional
    />
    <FormCheck
      v-model="values.noWithdrawal"
      :label="$t('admin.making.noWithdrawal')"
      :description="$t('admin.making.noWithdrawalHelp')"
    />
  </AdminFold>
</template>
