/** Imports every trigger file that the plugin's `glob` matches. It exports nothing. */
declare module 'virtual:triggery-registry' {}
