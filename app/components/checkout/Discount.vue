<script setup lang="ts">
import { discountCodeInput } from '#shared/schemas/cart'

const { t } = useI18n()
const cart = useCartStore()

const form = useForm(discountCodeInput, {
  initial: () => ({ code: '' }),
  submit: ({ code }) => cart.applyCode(code),
})
const { values } = form
const remove = useApi(cart.removeCode)

const problem = computed(() => {
  const reason = cart.discount?.problem
  if (reason === 'minimum') return t('checkout.codeMinimum')
  if (reason === 'no_items') return t('checkout.codeNoItems')
  if (reason === 'used_before') return t('checkout.codeUsed')
  return reason ? t('checkout.codeGone') : undefined
})
</script>

<template>
  <div v-if="cart.discount" role="status" class="text-sm">
    <div class="flex items-center justify-between gap-3">
      <span class="flex items-center gap-2 font-medium text-highlighted">
        <Icon name="i-lucide-tag" />
        {{ cart.discount.code }}
      </span>
      <button type="button" class="link py-1" @click="remove.run()">
        {{ $t('checkout.removeCode') }}
      </button>
    </div>
    <p v-if="problem" class="text-error">{{ problem }}</p>
  </div>
  <AppForm v-else :form>
    <FormField name="code" :label="$t('checkout.code')">
      <div class="flex gap-2">
        <UInput v-model="values.code" autocomplete="off" autocapitalize="characters" />
        <UButton
          type="submit"
          color="neutral"
          variant="outline"
          size="lg"
          :label="$t('checkout.apply')"
        />
      </div>
    </FormField>
  </AppForm>
</template>
