<script setup lang="ts">
type Day = { day: string; sales: number; orders: number }
const { current, previous, measure } = defineProps<{
  current: Day[]
  previous: Day[]
  measure: 'sales' | 'orders'
}>()
const { money, day } = useFormat()

const format = (value: number) => (measure === 'sales' ? money(value) : String(value))

/** The highest value, rounded up to a figure whose half is whole too. */
const top = computed(() => {
  const highest = Math.max(2, ...[...current, ...previous].map(day => day[measure]))
  const step = Math.max(2, 10 ** Math.floor(Math.log10(highest)) / 5)
  return Math.ceil(highest / step) * step
})
const height = (day: Day) => (100 * day[measure]) / top.value
const line = computed(() =>
  previous.map((day, index) => `${index + 0.5},${100 - height(day)}`).join(' '),
)

const pointed = ref<number>()
const index = computed(() => Math.min(pointed.value ?? Infinity, current.length - 1))
const step = (by: number) => (pointed.value = Math.max(0, index.value + by))
</script>

<template>
  <figure class="text-xs text-muted">
    <figcaption aria-live="polite" class="mb-4 flex flex-wrap gap-x-5 tabular-nums">
      <span class="flex items-center gap-2 before:size-2.5 before:rounded-xs before:bg-primary">
        {{ day(current[index]!.day) }}
        <b class="text-highlighted">{{ format(current[index]![measure]) }}</b>
      </span>
      <span class="flex items-center gap-2 before:w-3 before:border-t-2 before:border-dashed">
        {{ day(previous[index]!.day) }}
        <b>{{ format(previous[index]![measure]) }}</b>
      </span>
    </figcaption>
    <div class="grid grid-cols-[auto_1fr] gap-2">
      <div aria-hidden="true" class="-my-2 flex flex-col justify-between text-end tabular-nums">
        <span v-for="share in [1, 0.5, 0]" :key="share">{{ format(top * share) }}</span>
      </div>
      <svg
        :viewBox="`0 0 ${current.length} 100`"
        preserveAspectRatio="none"
        role="img"
        tabindex="0"
        :aria-label="$t('admin.dashboard.chart')"
        class="h-52 w-full **:[vector-effect:non-scaling-stroke]"
        @pointerleave="pointed = undefined"
        @keydown.left="step(-1)"
        @keydown.right="step(1)"
      >
        <path
          :d="[0, 50, 100].map(y => `M0 ${y}H${current.length}`).join('')"
          class="stroke-(--ui-border)"
        />
        <g v-for="(bar, position) in current" :key="bar.day" @pointerenter="pointed = position">
          <rect
            :x="position"
            width="1"
            height="100"
            :class="position === pointed ? 'fill-primary/10' : 'fill-transparent'"
          />
          <rect
            :x="position + 0.15"
            :y="100 - height(bar)"
            width="0.7"
            :height="height(bar)"
            class="fill-primary"
          />
        </g>
        <polyline
          :points="line"
          stroke-width="1.5"
          stroke-dasharray="4 3"
          class="pointer-events-none fill-none stroke-stone-400"
        />
      </svg>
      <div class="col-start-2 flex justify-between">
        <span>{{ day(current[0]!.day) }}</span>
        <span>{{ day(current.at(-1)!.day) }}</span>
      </div>
    </div>
  </figure>
</template>
