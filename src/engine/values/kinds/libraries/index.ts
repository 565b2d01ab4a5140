// The kinds of well-known libraries' classes. Each is recognised by marker properties, so no library is imported.
export { immutable } from './immutable.js'
export { mobx } from './mobx.js'
export { vueRef } from './vue.js'
