<script setup lang="ts">
import { withdrawalInput, type WithdrawalInput } from '#shared/schemas/withdrawals'

const { user } = useAuth()
const { time } = useFormat()
const { query } = useRoute()
const shop = useShopStore()

const receipt = ref<WithdrawalInput & { at: string }>()

const form = useForm(withdrawalInput, {
  initial: () => ({
    name: user.value?.name ?? '',
    email: user.value?.email ?? '',
    order: String(query.order ?? ''),
  }),
  async submit(body) {
    const { at } = await $fetch('/api/withdrawals', { method: 'POST', body })
    receipt.value = { ...body, at }
  },
})
const { values } = form
</script>

<template>
  <AuthPanel :title="$t('withdraw.title')" :intro="receipt ? undefined : $t('withdraw.intro')">
    <AppForm v-if="!receipt" :form :label="$t('withdraw.confirm')">
      <FormText v-model="values.name" name="name" :label="$t('auth.name')" autocomplete="name" />
      <FormText
        v-model="values.order"
        name="order"
        :label="$t('withdraw.order')"
        :help="$t('withdraw.orderHelp')"
        autocomplete="off"
      />
      <FormText
        v-model="values.email"
        name="email"
        type="email"
        :label="$t('auth.email')"
        autocomplete="email"
      />
    </AppForm>
    <div role="status" class="space-y-3">
      <template v-if="receipt">
        <p class="font-medium text-success">
          {{ $t('withdraw.received', { time: time(receipt.at) }) }}
        </p>
        <p>{{ $t('withdraw.statement', { name: receipt.name, order: receipt.order }) }}</p>
        <p class="text-muted">
          {{
            shop.info.sendsMail
              ? $t('withdraw.mailed', { email: receipt.email })
              : $t('withdraw.keep')
          }}
        </p>
      </template>
    </div>
  </AuthPanel>
</template>
