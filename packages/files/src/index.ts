// For the other packages of the workspace; not published.
export * from './content.ts';
export * from './data-node.ts';
export * from './data-to-yaml.ts';
export * from './decode.ts';
export * from './field.ts';
export * from './file-error.ts';
export * from './json.ts';
export * from './real-number.ts';
export * from './unicode.ts';
export * from './write-json.ts';
export * from './write-xml.ts';
export * from './xml.ts';
export * from './yaml-package.ts';
export * from './yaml-scalars.ts';
export * from './yaml-to-nodes.ts';
