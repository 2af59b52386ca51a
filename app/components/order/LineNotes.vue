<script setup lang="ts">
import type { CartLine } from '#shared/api'
import { givenAnswers } from '#shared/questions'

// What a line of a cart or an order says besides its name and price.
type Noted = Pick<
  CartLine,
  'recipient' | 'questions' | 'answers' | 'leadDays' | 'noWithdrawal' | 'hasFiles'
>

const { line } = defineProps<{ line: Noted & { backorderOn?: string | null; shipped?: number } }>()

const { day } = useFormat()
const answers = computed(() => givenAnswers(line))
</script>

<template>
  <OrderRecipient v-if="line.recipient" :recipient="line.recipient" />
  <QuestionAnswers :answers />
  <p v-if="line.hasFiles" class="text-muted">{{ $t('downloads.one') }}</p>
  <p v-if="line.leadDays && !line.shipped" class="text-muted">
    {{ $t('making.days', line.leadDays) }}
  </p>
  <p v-if="line.backorderOn" class="text-muted">
    {{ $t('making.expected', { day: day(line.backorderOn) }) }}
  </p>
  <p v-if="line.noWithdrawal" class="text-muted">{{ $t('making.noWithdrawal') }}</p>
</template>
