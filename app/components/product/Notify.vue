<script setup lang="ts">
import { stockRequestInput } from '#shared/schemas/stock'

const { variantId } = defineProps<{ variantId: number }>()

const user = useUserStore()
const isNoted = ref(false)

const form = useForm(stockRequestInput, {
  initial: () => ({ variantId, email: user.current?.email ?? '' }),
  async submit(body) {
    await $fetch('/api/stock-requests', { method: 'POST', body })
    isNoted.value = true
  },
})
const { values } = form
</script>

<template>
  <p v-if="isNoted" role="status" class="panel bg-muted text-sm">
    {{ $t('product.notify.noted') }}
  </p>
  <AppForm v-else :form :label="$t('product.notify.ask')" class="panel">
    <FormText
      v-model="values.email"
      name="email"
      type="email"
      autocomplete="email"
      :label="$t('product.notify.email')"
      :help="$t('product.notify.help')"
    />
  </AppForm>
</template>
