<script lang="ts">
import { mapActions, mapState, mapStores, mapWritableState } from 'pinia'

const FILTER_LINKS = [
  { name: 'all', to: '/todos' },
  { name: 'active', to: '/todos?filter=active' },
  { name: 'completed', to: '/todos?filter=completed' },
] as const

// The one component in the Options API, to show Pinia's map helpers at work.
export default defineComponent({
  data: () => ({ links: FILTER_LINKS }),

  computed: {
    ...mapStores(useErrorStore),
    ...mapState(useTodosStore, ['remaining', 'completed']),
    ...mapWritableState(useTodosStore, ['filter']),
  },

  methods: {
    ...mapActions(useTodosStore, ['clearCompleted']),

    clear() {
      this.clearCompleted().catch(this.errorsStore.report)
    },

    /** The list answers the click at once, and the URL follows. */
    choose(name: TodoFilter, event: MouseEvent, navigate: (event: MouseEvent) => unknown) {
      if (isPlainClick(event)) this.filter = name
      navigate(event)
    },
  },
})
</script>

<template>
  <div
    class="grid grid-cols-2 items-center gap-2 border-t border-default px-4 py-2 text-sm text-muted sm:grid-cols-[1fr_auto_1fr]"
  >
    <span data-testid="todo-count" role="status" class="todo-count">
      {{ $t('todos.left', remaining) }}
    </span>
    <nav
      :aria-label="$t('catalog.filters')"
      class="filters segments justify-self-center max-sm:order-last max-sm:col-span-2"
    >
      <!-- NuxtLink's own anchor would call all three current, since it ignores the query. -->
      <NuxtLink v-for="{ name, to } in links" :key="name" v-slot="{ navigate }" :to custom>
        <a
          :href="to"
          :class="{ selected: name === filter }"
          :aria-current="name === filter ? 'page' : undefined"
          @click="choose(name, $event, navigate)"
        >
          {{ $t(`todos.${name}`) }}
        </a>
      </NuxtLink>
    </nav>
    <button
      v-if="completed"
      type="button"
      class="clear-completed justify-self-end py-1 hover:underline"
      @click="clear"
    >
      {{ $t('todos.clear') }}
    </button>
  </div>
</template>
