import { FINAL, type Automaton } from "./automaton.js";
import type { CharacterSet } from "./character-sets.js";

/** The states that the automaton can be in after some text, and where each character seen so far leads from there. */
interface Position {
  readonly states: Uint16Array;
  readonly isFinal: boolean;
  readonly steps: Map<number, Position>;
}

/** Roughly in bytes: what a pattern may remember, and what each thing takes. */
const MEMORY = { limit: 8_000_000, position: 400, state: 4, step: 40 };

/** How many states a pattern may visit: so many to begin with, and more for each character that it reads. */
const VISITS = { atFirst: 10_000_000, perCharacter: 250 };

/** Follows all of an automaton's paths at once. It remembers its steps, so most characters cost one look-up. */
export class Runner {
  readonly #automaton: Automaton;
  readonly #positions = new Map<string, Position>();
  #remembered = 0;
  #visitsLeft = VISITS.atFirst;
  #start: Position | undefined;

  constructor(automaton: Automaton) {
    this.#automaton = automaton;
  }

  /** `undefined` if it gives up, because text after text keeps hundreds of paths open in ever new ways. */
  accepts(text: string): boolean | undefined {
    let position: Position | undefined = (this.#start ??= this.#positionAt([this.#automaton.start]));
    for (let index = 0; index < text.length && position.states.length > 0; index++) {
      const code = text.codePointAt(index) ?? 0;
      if (code > 0xffff) index++;
      this.#visitsLeft += VISITS.perCharacter;
      position = position.steps.get(code) ?? this.#step(position, code);
      if (position === undefined) return undefined;
    }
    return position.isFinal;
  }

  #step(from: Position, code: number): Position | undefined {
    if (this.#visitsLeft < 0) return undefined;
    if (this.#remembered > MEMORY.limit) this.#forget();
    const reached: number[] = [];
    // The copies that a count makes share their set, and lie side by side.
    let set: CharacterSet | undefined;
    let isInSet = false;
    for (const index of from.states) {
      const state = this.#automaton.states[index];
      if (state?.set === undefined) continue;
      if (state.set !== set) isInSet = (set = state.set)(code);
      if (isInSet) for (const next of state.next) reached.push(next);
    }
    const to = this.#positionAt(reached);
    from.steps.set(code, to);
    this.#remembered += MEMORY.step;
    return to;
  }

  /** Adds the states that the pending ones lead to without a character. */
  #positionAt(pending: number[]): Position {
    const isReached = new Uint8Array(this.#automaton.states.length);
    const waiting: number[] = [];
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      const state = this.#automaton.states[index];
      if (state === undefined || isReached[index] === 1) continue;
      isReached[index] = 1;
      this.#visitsLeft--;
      if (state.set !== undefined || index === FINAL) waiting.push(index);
      else for (const next of state.next) pending.push(next);
    }
    const states = new Uint16Array(waiting).sort();
    // Spreading a typed array would take longer than all the rest.
    const key = Reflect.apply(String.fromCharCode, undefined, states) as string;
    let position = this.#positions.get(key);
    if (position === undefined) {
      position = { states, isFinal: isReached[FINAL] === 1, steps: new Map() };
      this.#positions.set(key, position);
      this.#remembered += MEMORY.position + states.length * MEMORY.state;
    }
    return position;
  }

  #forget(): void {
    this.#positions.clear();
    this.#start = undefined;
    this.#remembered = 0;
  }
}
