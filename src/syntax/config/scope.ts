import { unknown, Unknown, type Value } from './values.js'

/** The names that are visible at one place of a config. A value is worked out when it is first read. */
export class Scope {
  readonly #outer: Scope | undefined
  readonly #names = new Map<string, () => Value>()

  constructor(outer?: Scope) {
    this.#outer = outer
  }

  declare(name: string, value: Value): void {
    this.#names.set(name, () => value)
  }

  declareLazily(name: string, compute: () => Value): void {
    this.#names.set(name, () => {
      // A name that depends on itself is unknown.
      this.declare(name, unknown)
      const value = compute()
      this.declare(name, value)
      return value
    })
  }

  assign(name: string, value: Value): void {
    if (this.#names.has(name) || !this.#outer) this.declare(name, value)
    else this.#outer.assign(name, value)
  }

  read(name: string): Value {
    const known = this.#names.get(name)
    return known ? known() : this.#outer ? this.#outer.read(name) : new Unknown(name)
  }
}
