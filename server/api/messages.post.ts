import { receiveMessage } from '#domain/contact/messages'
import { messageInput } from '#shared/schemas/contact'

export default defineRoute({
  access: 'public',
  summary: 'Write to the shop',
  rateLimit: 'message',
  body: messageInput,
  handler: ({ db, body }) => receiveMessage(db, body),
})
