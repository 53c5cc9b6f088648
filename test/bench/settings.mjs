/** Fresh pages from the system can cost more than a transform, so no side's allocator may give memory back. */
export const SETTINGS = {
  MALLOC_MMAP_MAX_: "0",
  MALLOC_TRIM_THRESHOLD_: "8000000000",
  OPENBLAS_NUM_THREADS: "1",
  OMP_NUM_THREADS: "1",
};
