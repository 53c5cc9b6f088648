// Transforms whose bins come out in order, and the spectra of frames.
export * from "../cosine";
export * from "../elementwise";
export * from "../last-pass";
export * from "../pack-times";
export * from "../passes";
export * from "../real";
export * from "../transpose";
export * from "../twin-frames";
export { packBlocks } from "../pack";
