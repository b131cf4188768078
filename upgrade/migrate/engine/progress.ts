/** Is told how much of a piece of work is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

export interface Stages {
  readonly reading: Progress;
  step(index: number): Progress;
  readonly checking: Progress;
}

const BATCH = 8192;
const TOTAL = 1000;
/** Where the steps start and end in the time of a typical migration. */
const [STEPS_START, STEPS_END] = [0.15, 0.4];

/** Divides a caller's progress among the stages of a migration. The caller hears of each value once. */
export function stagesOf(steps: number, onProgress: ((done: number, total: number) => void) | undefined): Stages {
  let last = -1;
  const whole: Progress = (fraction) => {
    const done = Math.round(fraction * TOTAL);
    if (done > last) onProgress?.((last = done), TOTAL);
  };
  whole(0);
  return {
    reading: portion(whole, 0, STEPS_START),
    step: (index) => portion(portion(whole, STEPS_START, STEPS_END), index / steps, (index + 1) / steps),
    checking: portion(whole, STEPS_END, 1),
  };
}

/** The progress of the part of the work that lies between two fractions of the whole. */
export function portion(whole: Progress, start: number, end: number): Progress {
  return (fraction) => {
    whole(start + fraction * (end - start));
  };
}

export function forEachRow(count: number, progress: Progress, visit: (row: number) => void): void {
  for (let row = 0; row < count; row++) {
    if (row % BATCH === 0) progress(row / count);
    visit(row);
  }
}
