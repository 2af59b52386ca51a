/** The token of the one-time link that led to this page. */
export function useLinkToken(): string {
  const { token } = useRoute().query
  // Without one, the server is sent a wrong one, and explains that the link does not work.
  return String(token ?? 'missing')
}
