<script setup lang="ts">
import type { FileKind, ImportOutcome } from '#shared/importing'
import { sum } from '#shared/pricing/money'

const { outcomes } = defineProps<{ outcomes: ImportOutcome[] }>()

const { can } = useAuth()

const drafts = computed(() => sum(outcomes.map(outcome => outcome.drafts)))

function has(kind: FileKind): boolean {
  return outcomes.some(outcome => outcome.kind === kind)
}

const steps = computed(() => {
  const isAdmin = can('settings')
  const isFromEtsy = outcomes.some(outcome => outcome.format === 'etsy')
  const all = [
    { name: 'drafts', to: '/admin/products?status=draft', applies: drafts.value > 0 },
    { name: 'etsy', to: '/admin/products', applies: isFromEtsy },
    { name: 'look', to: '/products', applies: has('products') },
    { name: has('taxes') ? 'tryTaxes' : 'addTaxes', to: '/admin/taxes', applies: isAdmin },
    { name: 'settings', to: '/admin', applies: isAdmin },
    { name: 'customers', to: '/admin/customers', applies: has('customers') || has('orders') },
    { name: 'giftCards', to: '/admin/gift-cards', applies: has('giftCards') },
    { name: 'links', to: '/admin/redirects', applies: isAdmin },
  ]
  return all.filter(step => step.applies)
})
</script>

<template>
  <AdminPanel v-if="steps.length" :title="$t('admin.import.next.title')">
    <ol class="list-decimal space-y-2 ps-5 text-sm">
      <li v-for="{ name, to } in steps" :key="name">
        <NuxtLink :to class="link">
          {{ $t(`admin.import.next.${name}`, { count: drafts }) }}
        </NuxtLink>
      </li>
    </ol>
  </AdminPanel>
</template>
