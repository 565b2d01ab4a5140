// Hashes that take hidden state in. They cost calls of the user's code, so they are used only where visible parts do not
// tell items apart.
import { type Fields, isIterable } from '../basics.js'
import { Hasher, mix, REMEMBER_FROM_WORK } from '../hash.js'
import { EXACT } from '../rules.js'
import type { Face } from './state-reader.js'
import { addsNothing, facesOf } from './find-readers.js'
import { isData, isOneShot, readFace } from './run-reader.js'

const MAX_ITEMS_HASHED = 1000

/** Finds the items that hold the very same instances, which then need not be looked into. */
export class IdentityHasher extends Hasher {
  protected override hashHidden(value: Fields): number {
    return this.identity(value)
  }
}

/** Looks through one more level of faces than `inner` does. */
export class FaceHasher extends Hasher {
  /** How many faces it has read, with those of `inner`. */
  readonly effort: { reads: number }

  /** With `isGuess`, it also reads what may differ in values that are equal under a modifier. */
  constructor(
    private readonly inner: Hasher,
    private readonly isGuess: boolean,
  ) {
    super(inner.comparer)
    this.effort = inner instanceof FaceHasher ? inner.effort : { reads: 0 }
  }

  override partsOf(value: Fields): [PropertyKey, unknown][] {
    const getters = this.facesToRead(value).filter(({ role }) => role === 'getter')
    const shown = getters.map((face): [PropertyKey, unknown] => [face.key, this.read(value, face)])
    return [...super.partsOf(value), ...shown.filter(([, part]) => isData(part))]
  }

  protected override hashHidden(value: Fields): number {
    // Nodes of a graph are met again and again.
    this.work += REMEMBER_FROM_WORK
    let hash = isIterable(value) && !isOneShot(value) ? this.hashIterated(value) : 0
    for (const face of this.facesToRead(value)) {
      const [first, second] = [this.read(value, face), this.read(value, face)]
      const own = isData(first) ? this.child(first, this.inner) : undefined
      if (own !== undefined && (first === second || own === this.child(second, this.inner))) hash = mix(hash, own)
    }
    return hash
  }

  private hashIterated(value: Fields): number {
    const sequence = this.comparer.itemsOf(value)
    const isCut = sequence.reaches(MAX_ITEMS_HASHED)
    if (isCut && this.rules.anyOrder) return 0
    const items = Array.prototype.slice.call(sequence.items, 0, MAX_ITEMS_HASHED)
    return this.hashItems(items, this.rules.anyOrder, this.inner)
  }

  private facesToRead(value: Fields): Face[] {
    const faces = facesOf(value)
    if (!faces) return []
    const isWanted = (face: Face): boolean => {
      if (face.role === 'getter' && face.isSure) return true
      return face.role !== 'equals' && (this.isGuess || this.rules === EXACT) && !addsNothing(face, faces, value)
    }
    return faces.all.filter(isWanted)
  }

  private read(value: Fields, face: Face): unknown {
    this.effort.reads++
    return readFace(value, face)
  }
}
