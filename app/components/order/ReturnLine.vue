<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import type { ReturnInput } from '#shared/schemas/returns'

const { line } = defineProps<{
  line: GetResponse<'/api/orders/:token/return-options'>['lines'][number]
  index: number
}>()
const chosen = defineModel<ReturnInput['lines'][number]>({ required: true })

const { t } = useI18n()
const { money } = useFormat()

const quantities = Array.from({ length: line.max + 1 }, (_, value) => ({
  value,
  label: String(value),
}))

function labelOf(title: string, extra: number): string {
  if (extra === 0) return t('returns.evenExchange', { title })
  const amount = money(Math.abs(extra))
  return t(extra > 0 ? 'returns.dearer' : 'returns.cheaper', { title, amount })
}

const wishes = computed(() => {
  const exchanges = line.replacements.map(({ variantId, title, extra }) => ({
    value: variantId,
    label: labelOf(title, extra),
  }))
  return [{ value: null, label: t('returns.refund') }, ...exchanges]
})
</script>

<template>
  <div role="group" :aria-label="line.name" class="panel space-y-3">
    <div class="flex items-center gap-3">
      <AppPicture :src="line.imageUrl" class="size-14 shrink-0 rounded-md" />
      <bdi class="min-w-0 flex-1 font-medium text-highlighted wrap-anywhere">{{ line.name }}</bdi>
      <FormField
        :name="`lines.${index}.quantity`"
        :label="$t('cart.quantity')"
        class="w-20 shrink-0"
      >
        <FormSelect v-model="chosen.quantity" :items="quantities" />
      </FormField>
    </div>
    <FormField
      v-if="chosen.quantity > 0"
      :name="`lines.${index}.exchangeFor`"
      :label="$t('returns.wish')"
    >
      <FormSelect v-model="chosen.exchangeFor" :items="wishes" />
    </FormField>
  </div>
</template>
