const TICK_MS = 50;
/** A tick that comes this much too late shows that we were not running. */
const LATE_MS = 100;

/**
 * Gives nothing if the work takes longer. Time for which this process was suspended does not count:
 * a program that waited for us to feed or hear it is not to blame.
 */
export function within<Result>(
  milliseconds: number,
  work: Promise<Result>,
): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout>;
    function wait(left: number): void {
      if (left <= 0) return resolve(undefined);
      const start = performance.now();
      const tick = Math.min(left, TICK_MS);
      timer = setTimeout(() => {
        const passed = performance.now() - start;
        wait(passed > tick + LATE_MS ? left : left - passed);
      }, tick);
    }
    wait(milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
