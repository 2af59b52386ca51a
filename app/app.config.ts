const large = { defaultVariants: { size: 'lg' } } as const
const largeAndWide = { ...large, slots: { root: 'w-full' } }

export default defineAppConfig({
  ui: {
    // assets/theme.css sets every colour. Without palettes, each page is 5 kB lighter.
    // @ts-expect-error Nuxt merges a function as its docs say, and has no type for one.
    colors: () => ({}),
    input: largeAndWide,
    inputTags: largeAndWide,
    textarea: largeAndWide,
    select: large,
    selectMenu: large,
    card: { slots: { header: 'py-3 sm:px-5', body: 'sm:p-5' } },
    table: {
      slots: {
        base: 'border-separate border-spacing-0',
        thead: '[&>tr]:bg-elevated/50',
        tbody: 'divide-y-0 [&>tr]:hover:bg-muted',
        th: 'border-y border-default px-1.5 sm:px-3 py-1.5 h-11 first:rounded-s-lg first:border-s last:rounded-e-lg last:border-e',
        td: 'border-b border-default px-1.5 sm:px-3 py-2 whitespace-normal text-default',
        separator: 'h-0',
      },
    },
    modal: { slots: { overlay: 'bg-black/30' } },
    button: {
      slots: { base: 'cursor-pointer' },
      // The default hover fades a button below the contrast that its label needs.
      compoundVariants: [
        { color: 'primary', variant: 'solid', class: 'hover:bg-primary/90 active:bg-primary/90' },
      ],
    },
  },
})
