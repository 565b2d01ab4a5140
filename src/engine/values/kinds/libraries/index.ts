// The kinds of well-known libraries' classes. Each is recognised by its library's own marks, so that none is imported.
export { immutable } from './immutable.js'
export { mobx } from './mobx.js'
export { vueRef } from './vue.js'
