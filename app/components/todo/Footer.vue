<script lang="ts">
import { mapActions, mapState, mapStores, mapWritableState } from 'pinia'

type Filter = ReturnType<typeof useTodosStore>['filter']

// The one component in the Options API, to show Pinia's map helpers at work.
export default defineComponent({
  data: () => ({ filters: ['all', 'active', 'completed'] as const }),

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
    choose(name: Filter, navigate: (event: MouseEvent) => unknown, event: MouseEvent) {
      navigate(event)
      if (event.defaultPrevented) this.filter = name
    },
  },
})
</script>

<template>
  <div
    class="grid grid-cols-2 items-center gap-2 border-t border-default px-4 py-2 text-sm text-muted sm:grid-cols-[1fr_auto_1fr]"
  >
    <span data-testid="todo-count" role="status">{{ $t('todos.left', remaining) }}</span>
    <nav
      :aria-label="$t('catalog.filters')"
      class="segments justify-self-center max-sm:order-last max-sm:col-span-2"
    >
      <NuxtLink
        v-for="name in filters"
        :key="name"
        v-slot="{ href, navigate }"
        :to="name === 'all' ? '/todos' : `/todos?filter=${name}`"
        custom
      >
        <a
          :href="href ?? undefined"
          :class="{ selected: name === filter }"
          :aria-current="name === filter ? 'page' : undefined"
          @click="choose(name, navigate, $event)"
        >
          {{ $t(`todos.${name}`) }}
        </a>
      </NuxtLink>
    </nav>
    <button
      v-if="completed"
      type="button"
      class="justify-self-end py-1 hover:underline"
      @click="clear"
    >
      {{ $t('todos.clear') }}
    </button>
  </div>
</template>
