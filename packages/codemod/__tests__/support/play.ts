import { join } from 'node:path';
import * as core from '@triggery/core';
import * as binding from '@triggery/react';
import { buildSync } from 'esbuild';
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import * as server from 'react-dom/server';
import * as jsx from 'react/jsx-runtime';
import { vi } from 'vitest';

const externals = {
  react: React,
  'react/jsx-runtime': jsx,
  'react-dom/server': server,
  '@triggery/core': core,
  '@triggery/react': binding,
};

export function bundle(file, root) {
  return buildSync({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'cjs',
    jsx: 'automatic',
    external: Object.keys(externals),
    tsconfigRaw: { compilerOptions: { paths: { '@/*': [join(root, '*')] } } },
  }).outputFiles[0].text;
}

function load(code) {
  const module = { exports: {} };
  new Function('module', 'require', code)(module, (name) => externals[name]);
  return module.exports.default;
}

/** Takes two instances of a component through their lives, and lists all that they did. */
export async function play(code, Wrapper) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  const trace = [];
  const record = (event) => trace.push(event.detail);
  window.addEventListener('trace', record);
  core.setDefaultRuntime(core.createRuntime({ onError: (error) => trace.push(`${error}`) }));

  const Component = load(code);
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const show = (...ids) => {
    const instances = ids.map((id, key) => React.createElement(Component, { id, key }));
    root.render(React.createElement(Wrapper, null, instances));
  };
  const click = () => container.querySelector('button')?.click();
  const wait = () => vi.advanceTimersByTimeAsync(100);
  const steps = [
    () => show('a'),
    () => show('a'),
    click,
    wait,
    () => show('b'),
    () => show('a', 'c'),
    wait,
    () => show('a'),
    click,
    wait,
    () => root.unmount(),
    wait,
  ];
  for (const step of steps) {
    await React.act(async () => step());
    trace.push(`page: ${container.innerHTML}, timers: ${vi.getTimerCount()}`);
  }

  container.remove();
  window.removeEventListener('trace', record);
  vi.useRealTimers();
  return trace;
}
