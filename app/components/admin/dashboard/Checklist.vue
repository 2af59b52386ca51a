<script setup lang="ts">
import type { ChecklistStep } from '#shared/schemas/checklist'
import type { PageKind } from '#shared/content/page-kinds'

const PAGES: Record<ChecklistStep, string> = {
  products: '/admin/import',
  shipping: '/admin/shipping',
  tax: '/admin/taxes',
  payment: '/admin/settings#payment',
  mail: '/admin/connections',
  terms: '/admin/pages',
  backups: '/admin/connections#store',
}

const { t } = useI18n()

const { data: steps } = await useFetch('/api/admin/checklist', { default: () => [] })

const finishedCount = computed(() => steps.value.filter(step => step.done || step.ticked).length)

// It stays after the last tick until the next visit, so that the tick can be taken back.
const isShown = finishedCount.value < steps.value.length

function describeMissing(kinds: PageKind[]): string {
  const names = kinds.map(kind => t(`admin.pages.kinds.${kind}`))
  return t('admin.checklist.terms.missing', { names: names.join(', ') })
}

const tick = useApi(async (step: ChecklistStep, ticked: boolean) => {
  steps.value = await $fetch('/api/admin/checklist', { method: 'PATCH', body: { step, ticked } })
})
</script>

<template>
  <AdminPanel v-if="isShown" :title="$t('admin.checklist.title')">
    <template #actions>
      <span class="text-sm text-muted tabular-nums">
        {{ $t('admin.checklist.progress', { done: finishedCount, total: steps.length }) }}
      </span>
    </template>

    <AppFieldset>
      <ul class="grid grid-cols-1 gap-x-8 gap-y-4 md:grid-cols-2 xl:grid-cols-3">
        <li
          v-for="{ step, done, ticked, missingPages } in steps"
          :key="step"
          class="flex items-start gap-3"
        >
          <UCheckbox
            size="xl"
            :model-value="done || ticked"
            :disabled="done"
            :aria-label="$t('admin.checklist.tick', { step: $t(`admin.checklist.${step}.title`) })"
            @update:model-value="tick.run(step, !ticked)"
          />
          <div class="text-sm">
            <NuxtLink
              :to="PAGES[step]"
              class="font-medium hover:underline"
              :class="done || ticked ? 'text-muted line-through' : 'text-highlighted'"
            >
              {{ $t(`admin.checklist.${step}.title`) }}
            </NuxtLink>
            <p class="text-muted">{{ $t(`admin.checklist.${step}.help`) }}</p>
            <p v-if="missingPages.length && !ticked" class="text-warning">
              {{ describeMissing(missingPages) }}
            </p>
          </div>
        </li>
      </ul>
    </AppFieldset>
  </AdminPanel>
</template>
