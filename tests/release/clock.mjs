// Preloaded into a shop to set its clock to TEST_NOW, so that a fixture's sign-ins, carts and
// dashboard do not age. Time goes on from there.
const offset = Date.parse(process.env.TEST_NOW) - Date.now()
const RealDate = Date
const realNow = Date.now

RealDate.now = () => realNow() + offset
globalThis.Date = new Proxy(RealDate, {
  construct(_, args) {
    if (args.length > 0) return new RealDate(...args)
    return new RealDate(RealDate.now())
  },
})
