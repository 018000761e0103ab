// Reatom opens a channel as it loads, which would keep the process alive.
delete globalThis.BroadcastChannel;
