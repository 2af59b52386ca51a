<script setup lang="ts">
import { DECIMAL_MARKS, ENCODINGS, FILE_WEIGHT_UNITS, STOCK_MEANINGS } from '#shared/importing'
import type { ImportRequest } from '#shared/schemas/importing'

const { job, followsProducts } = defineProps<{
  job: ImportJob
  /** Another file brings products, which this one's preview cannot know of yet. */
  followsProducts: boolean
}>()
const emit = defineEmits<{ checked: [draft: ImportDraft]; remove: [] }>()

const { t } = useI18n()
const { money } = useFormat()

const request = reactive<ImportRequest>({ mapping: {}, skipInvalid: false, copyImages: false })

const encodings = ENCODINGS.map(value => ({ value, label: value }))
const decimalMarks = choices(DECIMAL_MARKS, 'admin.import.marks')
const weightUnits = FILE_WEIGHT_UNITS.map(value => ({ value, label: value }))

const answers = computed(() => {
  const { encoding, decimal, weightUnit, stock, recount, mapping } = request
  return { encoding, decimal, weightUnit, stock, recount, mapping }
})

const {
  data: preview,
  status,
  error,
  refresh,
} = useFetch(`/api/admin/imports/${job.id}/preview`, {
  method: 'POST',
  body: answers,
  server: false,
})

watchEffect(() => {
  const isCurrent = status.value === 'success'
  emit('checked', { request, preview: isCurrent ? preview.value : undefined })
})

const hasErrors = computed(() => preview.value?.groups.some(group => group.level === 'error'))
const needsMapping = computed(() => !preview.value?.identified || preview.value.format === 'plain')
const isCheckedLater = computed(() => {
  const kind = preview.value?.kind
  return followsProducts && (kind === 'inventory' || kind === 'reviews')
})

const priceRange = computed(() => {
  const { lowestPrice, highestPrice, active, products } = preview.value?.totals ?? {}
  if (typeof lowestPrice !== 'number' || typeof highestPrice !== 'number') return undefined
  return t('admin.import.prices', {
    lowest: money(lowestPrice),
    highest: money(highestPrice),
    active,
    products,
  })
})

const stockMeanings = STOCK_MEANINGS.map(value => ({
  value,
  label: t(`admin.import.stock.${value}`),
  description: t(`admin.import.stock.${value}Help`),
}))

const stockMeaning = computed({
  get: () => request.stock ?? preview.value?.stockMeaning,
  set(chosen) {
    request.stock = chosen
  },
})

const unsureNumbers = computed(() => {
  const columns = preview.value?.columns ?? []
  return columns.flatMap((column, index) => (column.isUnsure ? index + 1 : []))
})

function leaveOutUnsure() {
  const mapping = { ...request.mapping }
  for (const number of unsureNumbers.value) mapping[number] = 'ignore'
  request.mapping = mapping
}
</script>

<template>
  <AdminPanel :title="job.name">
    <template #actions>
      <div class="flex items-center gap-2">
        <UBadge
          v-if="preview"
          color="neutral"
          variant="subtle"
          :label="$t('admin.import.readAs', { format: preview.formatName })"
        />
        <UButton
          color="neutral"
          variant="ghost"
          icon="i-lucide-x"
          :aria-label="$t('cart.removeItem', { name: job.name })"
          @click="emit('remove')"
        />
      </div>
    </template>

    <AppState :pending="status !== 'success'" :error :empty="!preview" @retry="refresh">
      <p v-if="isCheckedLater" class="text-sm">{{ $t('admin.import.afterProducts') }}</p>
      <div v-else-if="preview" class="space-y-4">
        <p v-if="priceRange" class="font-medium text-highlighted">{{ priceRange }}</p>
        <AdminImportCounts :counts="preview" />
      </div>
    </AppState>

    <!-- The questions stand above the issues, which grow and shrink with every answer. -->
    <div v-if="error || preview" class="grid gap-4 sm:grid-cols-3">
      <AdminImportChoice
        v-model="request.encoding"
        :label="$t('admin.import.encoding')"
        :items="encodings"
        :without="$t('admin.import.automatic')"
      />
      <AdminImportChoice
        v-if="error || preview?.kind === 'products'"
        v-model="request.decimal"
        :label="$t('admin.import.decimal')"
        :items="decimalMarks"
        :without="$t('admin.import.automatic')"
      />
      <AdminImportChoice
        v-if="preview?.asksWeightUnit || request.weightUnit"
        v-model="request.weightUnit"
        :label="$t('admin.import.weightUnit')"
        :items="weightUnits"
        :without="$t('form.choose')"
      />
    </div>
    <URadioGroup
      v-if="stockMeaning"
      v-model="stockMeaning"
      :items="stockMeanings"
      :legend="$t('admin.import.stock.meaning')"
    />
    <FormCheck
      v-if="preview?.offersRecount || request.recount"
      v-model="request.recount"
      :label="$t('admin.import.stock.recount')"
      :description="$t('admin.import.stock.recountHelp')"
    />

    <template v-if="preview && !error && !isCheckedLater">
      <AdminImportMapping
        v-if="preview.kind === 'products'"
        v-model="request.mapping"
        :columns="preview.columns"
        :open="needsMapping"
      />
      <AdminImportGroups :groups="preview.groups" />
      <UButton
        v-if="unsureNumbers.length"
        color="neutral"
        variant="outline"
        :label="$t('admin.import.leaveOut')"
        @click="leaveOutUnsure"
      />
      <details
        v-if="preview.lines.length"
        class="rounded-lg border border-default px-3 text-sm"
        :open="needsMapping"
      >
        <summary class="py-2.5 font-medium text-highlighted">
          {{ $t('admin.import.everyRow') }}
        </summary>
        <AdminImportLines :lines="preview.lines" class="pb-3" />
        <p v-if="preview.linesLeftOut" class="pb-3 text-muted">
          {{ $t('admin.import.linesLeftOut', { count: preview.linesLeftOut }) }}
        </p>
      </details>
    </template>
    <FormCheck
      v-if="hasErrors && preview?.identified"
      v-model="request.skipInvalid"
      :label="$t('admin.import.skipInvalid')"
    />
    <FormCheck
      v-if="preview?.kind === 'products'"
      v-model="request.copyImages"
      :label="$t('admin.import.copyImages')"
      :description="$t('admin.import.copyHelp')"
    />
  </AdminPanel>
</template>
