<script setup lang="ts">
import type { StockRow } from '#shared/api'

// What is typed is what is on the shelf now, however old the page is.
const { row } = defineProps<{ row: StockRow }>()
const emit = defineEmits<{ saved: [] }>()

const { t } = useI18n()
const showSavedToast = useSavedToast()

const typed = ref(row.onHand)
const problem = ref('')
watch(
  () => row.onHand,
  onHand => {
    typed.value = onHand
  },
)

const { run: save } = useApi(async (onHand: number) => {
  const body = { items: [{ variantId: row.variantId, onHand }] }
  const { refused } = await $fetch('/api/admin/stock', { method: 'PUT', body })
  if (refused[0]) problem.value = t(`admin.stockroom.problems.${refused[0].reason}`)
  else showSavedToast()
  emit('saved')
})

function onChange() {
  const isCount = typed.value !== null && typed.value >= 0
  problem.value = isCount ? '' : t('admin.stockroom.problems.not_a_count')
  if (isCount) save(typed.value!)
}
</script>

<template>
  <FormDecimal
    v-model="typed"
    :digits="0"
    placeholder="–"
    class="ms-auto w-20 text-end"
    :aria-label="`${$t('admin.stockroom.onHand')}: ${row.name}`"
    @change="onChange"
  />
  <p v-if="problem" role="alert" class="ms-auto mt-1 max-w-48 text-xs whitespace-normal text-error">
    {{ problem }}
  </p>
</template>
