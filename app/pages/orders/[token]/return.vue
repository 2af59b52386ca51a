<script setup lang="ts">
import { BUYER_REASONS } from '#shared/orders/returns'
import { returnInput } from '#shared/schemas/returns'

const { t } = useI18n()
const { money, date } = useFormat()
const shop = useShopStore()
const navigateIfStillHere = useNavigateIfStillHere()

const token = encodeURIComponent(String(useRoute().params.token))
const { data, error } = await useFetch(`/api/orders/${token}/return-options`)
const options = required(data, error).value

const offered = options.lines.filter(line => !line.finalSale)
const finalSales = options.lines.filter(line => line.finalSale)

const form = useForm(returnInput.extend({ reason: returnInput.shape.reason.unwrap().min(1) }), {
  initial: () => ({
    lines: offered.map(({ id }) => ({
      id,
      quantity: offered.length === 1 ? 1 : 0,
      exchangeFor: null,
    })),
    reason: '',
    note: '',
  }),
  async submit(body) {
    await $fetch(`/api/orders/${token}/returns`, { method: 'POST', body })
    await navigateIfStillHere(`/orders/${token}`, { replace: true })
  },
})
const { values } = form

const reasons = [
  { value: '', label: t('form.choose') },
  ...choices(BUYER_REASONS, 'returns.reasons'),
]

usePageMeta(() => ({ title: t('returns.title') }))
</script>

<template>
  <div class="page max-w-xl space-y-6 py-10">
    <div>
      <NuxtLink :to="`/orders/${token}`" class="link text-sm">
        {{ $t('order.title', { number: options.number }) }}
      </NuxtLink>
      <h1 class="title mt-2">{{ $t('returns.title') }}</h1>
    </div>
    <AppForm v-if="options.returnBy" :form :label="$t('returns.send')">
      <p class="text-sm text-muted">{{ $t('returns.until', { day: date(options.returnBy) }) }}</p>
      <FormField name="lines">
        <div class="space-y-4">
          <OrderReturnLine
            v-for="(line, index) in offered"
            :key="line.id"
            v-model="values.lines[index]!"
            :line
            :index
          />
        </div>
      </FormField>
      <p v-for="line in finalSales" :key="line.id" class="text-sm text-muted">
        <bdi>{{ line.name }}</bdi>
        : {{ $t('product.finalSale') }}
      </p>
      <FormField name="reason" :label="$t('returns.reason')">
        <FormSelect v-model="values.reason" :items="reasons" />
      </FormField>
      <FormTextarea v-model="values.note" name="note" :label="$t('returns.note')" optional />
      <p v-if="options.fee" class="text-sm text-muted">
        {{ $t('returns.feeAhead', { fee: money(options.fee) }) }}
      </p>
    </AppForm>
    <p v-else role="status" class="panel bg-muted text-sm">{{ $t('returns.closed') }}</p>
    <p v-if="shop.info.consumerRules" class="text-sm text-muted">
      {{ $t('returns.withdrawalStays') }}
      <NuxtLink :to="{ path: '/withdraw', query: { order: options.number } }" class="link">
        {{ $t('nav.withdraw') }}
      </NuxtLink>
    </p>
  </div>
</template>
