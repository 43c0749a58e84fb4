export * from './browser.ts';
export { type RecordingOptions, recording } from './node/recording-file.ts';
