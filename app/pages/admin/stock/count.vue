<script setup lang="ts">
import { COUNT_REASONS } from '#shared/schemas/stock'

definePageMeta({ layout: 'admin', permission: 'stock:write' })

const { t } = useI18n()
const confirm = useConfirm()
const { reason, rows, add, onHandAfter, save } = useStockCount()

const reasons = choices(COUNT_REASONS, 'admin.stockroom.reasons')
const note = ref('')
const changed = ref<number>()

const unsaved = computed(() => rows.value.filter(row => !row.problem))
const isUnreadable = (row: CountRow) => row.units === null || !(row.units >= 0)

function differenceOf(row: CountRow) {
  if (isUnreadable(row)) return ''
  const difference = onHandAfter(row) - (row.seen.onHand ?? 0)
  return difference > 0 ? `+${difference}` : String(difference)
}

function remove(row: CountRow) {
  rows.value = rows.value.filter(other => other !== row)
}

async function saveAll() {
  changed.value = await save(note.value)
}

async function discard() {
  const confirmed = await confirm(t('admin.stockroom.discard'), t('admin.forGood'))
  if (confirmed) rows.value = []
}
</script>

<template>
  <AdminPage
    :title="$t('admin.stockroom.count')"
    :intro="$t('admin.stockroom.countIntro')"
    :back="{ to: '/admin/stock', label: $t('admin.products.stock') }"
  >
    <AppFieldset class="space-y-4">
      <URadioGroup
        v-model="reason"
        :items="reasons"
        variant="table"
        orientation="horizontal"
        :aria-label="$t('admin.stock.reason')"
      />
      <AdminStockEntry @add="add" />
    </AppFieldset>
    <p
      v-if="changed !== undefined && !unsaved.length"
      role="status"
      class="font-medium text-success"
    >
      {{ $t('admin.stockroom.saved', { count: changed }) }}
    </p>
    <AdminPanel v-if="rows.length" :title="$t('admin.stockroom.items', { count: rows.length })">
      <!-- There may be thousands of rows, so they have the browser's own controls. -->
      <table class="w-full text-sm tabular-nums [&_:is(th,td)]:p-1">
        <thead>
          <tr class="border-b border-default text-end">
            <th class="text-start">{{ $t('admin.name') }}</th>
            <th class="max-sm:hidden">{{ $t('admin.stockroom.onHand') }}</th>
            <th>{{ $t(`admin.stockroom.units.${reason}`) }}</th>
            <th>{{ $t('admin.stockroom.difference') }}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in rows" :key="row.variantId" class="border-b border-default text-end">
            <td class="text-start wrap-anywhere">
              <bdi class="font-medium text-highlighted">{{ row.name }}</bdi>
              <span class="block text-xs text-muted">{{ row.sku }}</span>
              <span v-if="row.problem" role="alert" class="text-error">
                {{ $t(`admin.stockroom.problems.${row.problem}`) }}
              </span>
            </td>
            <td class="max-sm:hidden">{{ row.seen.onHand ?? '–' }}</td>
            <td>
              <FormDecimal
                v-model="row.units"
                :digits="0"
                :disabled="Boolean(row.problem)"
                :aria-invalid="isUnreadable(row)"
                :aria-label="$t('cart.quantityOf', { name: row.name })"
                class="ms-auto w-18 text-end"
              />
            </td>
            <td
              :class="differenceOf(row) === '0' ? 'text-muted' : 'font-semibold text-highlighted'"
            >
              {{ differenceOf(row) }}
            </td>
            <td class="w-0">
              <button
                type="button"
                class="icon-button size-8 text-base"
                :aria-label="$t('cart.removeItem', { name: row.name })"
                @click="remove(row)"
              >
                <Icon name="i-lucide-x" />
              </button>
            </td>
          </tr>
        </tbody>
      </table>
      <UFormField :label="$t('admin.note')">
        <UInput v-model="note" maxlength="200" class="w-full" />
      </UFormField>
      <p v-if="unsaved.some(isUnreadable)" role="alert" class="text-sm text-error">
        {{ $t('admin.stockroom.problems.not_a_count') }}
      </p>
      <div class="flex flex-wrap gap-2">
        <AppButton
          v-if="unsaved.length"
          size="lg"
          :disabled="unsaved.some(isUnreadable)"
          :label="$t('admin.save')"
          :action="saveAll"
        />
        <AppButton
          size="lg"
          color="neutral"
          variant="ghost"
          :label="$t('admin.stockroom.discard')"
          :action="discard"
        />
      </div>
    </AdminPanel>
  </AdminPage>
</template>
