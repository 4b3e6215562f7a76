/** Its constructor returns what it is given, so a subclass adds its private fields to that. */
class Carrier {
  constructor(key: object) {
    return key;
  }
}

export interface Attached<K extends object, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): void;
}

/**
 * Like a `WeakMap`, but each value lies in a private field of its key. V8 collects the entries of a
 * `WeakMap` late, and with them every syntax tree that one of them points into.
 */
export function attached<K extends object, V>(): Attached<K, V> {
  return class Field extends Carrier {
    #value?: V;

    static has(key: object): boolean {
      return #value in key;
    }

    static get(key: object): V | undefined {
      return #value in key ? key.#value : undefined;
    }

    static set(key: object, value: V): void {
      (#value in key ? key : new Field(key)).#value = value;
    }
  };
}
