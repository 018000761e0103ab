// For `moduleResolution: "node"`, which does not read `exports`.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an import would make this a module
/// <reference path="./client.d.cts" />
