<script setup lang="ts">
import type { Variant } from '#shared/api'
import { NO_RECIPIENT } from '#shared/gift-cards'
import { recipientInput } from '#shared/schemas/gift-cards'

// In place of the plain button: a gift card has somebody whom it is for.
const { variant } = defineProps<{ variant: Variant }>()

const cart = useCartStore()

const form = useForm(recipientInput, {
  initial: () => NO_RECIPIENT,
  async submit(recipient) {
    await cart.addPersonal(variant.id, { recipient })
    cart.openDrawer()
  },
})
const { values } = form
</script>

<template>
  <AppForm :form>
    <FormText
      v-model="values.email"
      name="email"
      type="email"
      autocomplete="off"
      :label="$t('giftCard.email')"
      :help="$t('giftCard.emailHelp')"
      optional
    />
    <FormText
      v-model="values.name"
      name="name"
      autocomplete="off"
      :label="$t('giftCard.name')"
      optional
    />
    <FormTextarea
      v-model="values.message"
      name="message"
      :label="$t('giftCard.message')"
      optional
    />
    <button class="button h-12 w-full text-base">{{ $t('product.add') }}</button>
    <NuxtLink to="/gift-card" class="link inline-block text-sm">
      {{ $t('giftCard.lookUp') }}
    </NuxtLink>
  </AppForm>
</template>
