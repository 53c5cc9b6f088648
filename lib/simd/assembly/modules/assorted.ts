// The kernels that serve one family of functions each.
export * from "../barycentric";
export * from "../median";
export * from "../peak-widths";
export * from "../polyphase";
export * from "../prominence";
