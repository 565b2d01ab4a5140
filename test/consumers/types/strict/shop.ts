// The types that the tests of strict types assert on.
export type State = 'draft' | 'paid'
export enum Role {
  Admin = 'admin',
  Guest = 'guest',
}
export interface User {
  name: string
  role: Role
  home?: { city: string }
}
export interface Order {
  id: number
  state: State
  priority: 1 | 2 | 3
  total: number
  buyer: User
  lines: { sku: string; unit: 'kg' | 'piece' }[]
  notes: Record<string, unknown>
}
export type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; tricks: string[] }
export interface Mail {
  template: 'welcome' | 'reset'
  urgent?: boolean
}

export declare const order: Order
export declare const orders: Order[]
export declare const states: State[]
export declare const user: User
export declare const pet: Pet
export declare const mailer: {
  send(to: string, mail: Mail): State
  flush(): void
  find(id: number): User
  find(name: string, isExact: boolean): User[]
}
