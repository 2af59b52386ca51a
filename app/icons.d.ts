declare module '#build/nuxt-icon-client-bundle' {
  export function init(add: (name: string, icon: { body: string }) => void): void
}
