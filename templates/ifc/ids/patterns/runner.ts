import { FINAL, type Automaton } from "./automaton.js";
import type { CharacterSet } from "./character-sets.js";

/** The states that the automaton can be in after some text, and where each character seen so far leads from there. */
interface Position {
  readonly states: readonly number[];
  readonly isFinal: boolean;
  readonly steps: Map<number, Position>;
}

/** In states and steps. It keeps a pattern's memory to a few megabytes. */
const MAX_REMEMBERED = 200_000;

/** Follows all of an automaton's paths at once. It remembers its steps, so most characters cost one look-up. */
export class Runner {
  readonly #automaton: Automaton;
  readonly #positions = new Map<string, Position>();
  #remembered = 0;
  #start: Position | undefined;

  constructor(automaton: Automaton) {
    this.#automaton = automaton;
  }

  accepts(text: string): boolean {
    let position = (this.#start ??= this.#positionAt([this.#automaton.start]));
    for (let index = 0; index < text.length && position.states.length > 0; index++) {
      const code = text.codePointAt(index) ?? 0;
      if (code > 0xffff) index++;
      position = position.steps.get(code) ?? this.#step(position, code);
    }
    return position.isFinal;
  }

  #step(from: Position, code: number): Position {
    if (this.#remembered++ > MAX_REMEMBERED) this.#forget();
    const reached: number[] = [];
    // The copies that a count makes share their set, which may be a long class.
    const verdicts = new Map<CharacterSet, boolean>();
    for (const index of from.states) {
      const state = this.#automaton.states[index];
      if (state?.set === undefined) continue;
      if (!verdicts.has(state.set)) verdicts.set(state.set, state.set(code));
      if (verdicts.get(state.set) === true) reached.push(...state.next);
    }
    const to = this.#positionAt(reached);
    from.steps.set(code, to);
    return to;
  }

  /** Adds the states that the pending ones lead to without a character. */
  #positionAt(pending: number[]): Position {
    const isReached = new Uint8Array(this.#automaton.states.length);
    const states: number[] = [];
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      const state = this.#automaton.states[index];
      if (state === undefined || isReached[index] === 1) continue;
      isReached[index] = 1;
      if (state.set !== undefined || index === FINAL) states.push(index);
      else for (const next of state.next) pending.push(next);
    }
    const key = String.fromCharCode(...Uint16Array.from(states).sort());
    let position = this.#positions.get(key);
    if (position === undefined) {
      position = { states, isFinal: isReached[FINAL] === 1, steps: new Map() };
      this.#positions.set(key, position);
      this.#remembered += states.length;
    }
    return position;
  }

  #forget(): void {
    this.#positions.clear();
    this.#start = undefined;
    this.#remembered = 0;
  }
}
