// All that `filter` needs, and little else: it is in the smallest bundles.
export * from "../biquads";
export * from "../circular";
export * from "../direct-form";
export * from "../filters";
export * from "../pack";
export * from "../remainders";
export * from "../twiddles";
