<script setup lang="ts">
import { giftCardCodeInput } from '#shared/schemas/gift-cards'
import { maskedCode } from '#shared/gift-cards'

const cart = useCartStore()
const { money } = useFormat()

const isFormOpen = ref(false)

function openForm() {
  isFormOpen.value = true
}

const form = useForm(giftCardCodeInput, {
  initial: () => ({ code: '' }),
  async submit({ code }) {
    await cart.applyGiftCard(code)
    isFormOpen.value = false
  },
})
const { values } = form
const remove = useApi(cart.removeGiftCard)
</script>

<template>
  <div class="space-y-3 text-sm">
    <div v-for="card in cart.giftCards" :key="card.id" role="status">
      <div class="flex items-center justify-between gap-3">
        <span class="flex items-center gap-2 font-medium text-highlighted">
          <Icon name="i-lucide-gift" />
          {{ maskedCode(card.lastFour) }}
        </span>
        <button
          type="button"
          class="link py-1"
          :aria-label="$t('cart.removeItem', { name: maskedCode(card.lastFour) })"
          @click="remove.run(card.id)"
        >
          {{ $t('common.remove') }}
        </button>
      </div>
      <p v-if="card.state === 'active'" class="text-muted">
        {{ $t('giftCard.available', { balance: money(card.balance) }) }}
      </p>
      <p v-else class="text-error">{{ $t(`giftCard.states.${card.state}`) }}</p>
    </div>

    <AppForm v-if="isFormOpen" :form>
      <FormField name="code" :label="$t('giftCard.code')">
        <div class="flex gap-2">
          <UInput
            v-model="values.code"
            autofocus
            autocomplete="off"
            autocapitalize="characters"
            spellcheck="false"
          />
          <UButton
            type="submit"
            color="neutral"
            variant="outline"
            size="lg"
            :label="$t('giftCard.use')"
          />
        </div>
      </FormField>
    </AppForm>
    <button v-else type="button" class="link py-1" @click="openForm">
      {{ cart.giftCards.length ? $t('giftCard.addAnother') : $t('giftCard.payWith') }}
    </button>
  </div>
</template>
