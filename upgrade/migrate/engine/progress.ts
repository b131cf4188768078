/** Is told how much of a stage is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

type Stages = Readonly<Record<"survey" | "steps" | "validation", Progress>>;

const TOTAL = 1000;
const BATCH = 8192;

/** Divides a caller's progress among the stages, as the time of a typical migration is. Each value is told once. */
export function stagesOf(onProgress: ((done: number, total: number) => void) | undefined): Stages {
  let last = 0;
  const between =
    (start: number, end: number): Progress =>
    (fraction) => {
      const done = Math.round(start + fraction * (end - start));
      if (done > last) onProgress?.((last = done), TOTAL);
    };
  onProgress?.(0, TOTAL);
  return { survey: between(0, 150), steps: between(150, 400), validation: between(400, TOTAL) };
}

export function forEachRow(count: number, progress: Progress, visit: (row: number) => void): void {
  for (let row = 0; row < count; row++) {
    if (row % BATCH === 0) progress(row / count);
    visit(row);
  }
}
