<script setup lang="ts">
import type { PostResponse } from '#shared/api'
import { maskedCode } from '#shared/gift-cards'
import { giftCardCodeInput } from '#shared/schemas/gift-cards'

const { t } = useI18n()
const { money, day } = useFormat()

const card = shallowRef<PostResponse<'/api/gift-cards/balance'>>()

const form = useForm(giftCardCodeInput, {
  initial: () => ({ code: '' }),
  resetOnSuccess: false,
  async submit(body) {
    card.value = undefined
    card.value = await $fetch('/api/gift-cards/balance', { method: 'POST', body })
  },
})
const { values } = form

usePageMeta(() => ({ title: t('giftCard.title') }))
</script>

<template>
  <div class="page max-w-lg space-y-6 py-10">
    <h1 class="title">{{ $t('giftCard.title') }}</h1>
    <AppForm :form :label="$t('giftCard.show')">
      <FormText
        v-model="values.code"
        name="code"
        :label="$t('giftCard.code')"
        autocomplete="off"
        autocapitalize="characters"
        spellcheck="false"
      />
    </AppForm>
    <div role="status">
      <div v-if="card" class="panel space-y-1 bg-muted text-sm">
        <p class="text-muted">{{ maskedCode(card.lastFour) }}</p>
        <p v-if="card.balance" class="text-3xl font-semibold text-highlighted tabular-nums">
          {{ money(card.balance) }}
        </p>
        <p v-if="card.state !== 'active'">{{ $t(`giftCard.states.${card.state}`) }}</p>
        <p v-else-if="card.expiresOn">{{ $t('giftCard.until', { day: day(card.expiresOn) }) }}</p>
      </div>
    </div>
  </div>
</template>
