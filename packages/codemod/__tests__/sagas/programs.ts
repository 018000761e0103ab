// Random sagas. Each program is a watcher, its worker, and sub-sagas in a second file.
import fc from 'fast-check';

const WATCHERS = {
  every: (type, worker) => `yield takeEvery('${type}', ${worker});`,
  latest: (type, worker) => `yield takeLatest('${type}', ${worker});`,
  leading: (type, worker) => `yield takeLeading('${type}', ${worker});`,
  debounce: (type, worker) => `yield debounce(15, '${type}', ${worker});`,
  throttle: (type, worker) => `yield throttle(25, '${type}', ${worker});`,
  loop: (type, worker) =>
    `while (true) { const action = yield take('${type}'); yield call(${worker}, action); }`,
  queue: (type, worker) =>
    `const queue = yield actionChannel('${type}'); while (true) { const action = yield take(queue); yield call(${worker}, action); }`,
};

const step = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });

function stepsOf(depth) {
  const simple = fc
    .constantFrom(
      'put',
      'toast',
      'delay',
      'request',
      'promise',
      'nested',
      'fail',
      'select',
      'take',
      'return',
    )
    .map((kind) => ({ kind }));
  if (depth === 0) return fc.array(simple, { minLength: 1, maxLength: 3 });
  const body = stepsOf(depth - 1);
  const compound = fc.oneof(
    step('try', {
      body,
      recovery: fc.option(stepsOf(0)),
      ending: fc.constantFrom('none', 'put', 'toast', 'asks', 'ifCancelled'),
    }),
    step('try', { body, recovery: stepsOf(0), ending: fc.constant('none') }),
    step('call', { body, how: fc.constantFrom('call', 'delegate', 'iterator') }),
    step('fork', {
      body,
      between: stepsOf(0),
      fate: fc.constantFrom('left', 'joined', 'cancelled'),
    }),
    step('race', { body }),
    step('all', { body }),
    step('if', { body }),
    step('twice', { body }),
  );
  return fc.array(fc.oneof(simple, compound), { minLength: 1, maxLength: 3 });
}

export const programs = fc.record({
  watcher: fc.constantFrom(...Object.keys(WATCHERS), 'latest', 'latest'),
  body: stepsOf(3),
});

function yieldsInFinally(steps) {
  return steps.some(
    ({ ending, body = [] }) =>
      ['put', 'asks', 'ifCancelled'].includes(ending) || yieldsInFinally(body),
  );
}

const IMPORTS = `import { actionChannel, all, call, cancel, cancelled, debounce, delay, fork, join, put, race, select, take, takeEvery, takeLatest, takeLeading, throttle } from 'redux-saga/effects';
import { request, toast } from './world.ts';
import { said } from './actions.ts';`;

/** Program `n` answers `go n`, its takes wait for `poke n`, and its races for `nudge n`. */
export function filesFor(given) {
  const subSagas = [];
  let count = 0;

  function write(steps, program) {
    // Each wait has its own length, so that two tasks seldom wake at one instant.
    const time = () => 3 + ((++count * 37) % 29);
    const block = (body) => `{\n${write(body, program)}\n}`;
    // A child that ends or fails before its first wait is one of the manual's differences in order.
    function subSaga(body, opening = '') {
      const name = `sub${++count}`;
      subSagas.push(
        `export function* ${name}(action) {\n${opening}${write(body, program)}\nreturn '${name}';\n}`,
      );
      return name;
    }
    const child = (body) => subSaga(body, `yield delay(${time()});\n`);

    const writers = {
      put: () => `yield put(said(['p${++count}', action.text]));`,
      toast: () => `toast('t${++count}');`,
      delay: () => `yield delay(${time()});`,
      request: (_, name = `v${++count}`) =>
        `const ${name} = yield call(request, '${name}', ${time()});\nyield put(said(${name}));`,
      promise: () => `yield request('r${++count}', ${time()});`,
      nested: () => `toast(yield call(request, 'n${++count}', ${time()}));`,
      fail: () => `yield call(request, 'f${++count}!', ${time()});`,
      select: () => `yield put(said(yield select((state) => state.user)));`,
      take: () => `yield put(said((yield take('poke ${program}')).text));`,
      return: () => `if (action.text === 'b') return 'early';`,
      if: ({ body }) => `if (action.text === 'a') ${block(body)}`,
      twice: ({ body }) => `for (let turn = 0; turn < 2; turn++) ${block(body)}`,
      try: ({ body, recovery, ending }) => {
        const endings = {
          none: recovery ? '' : ' finally {}',
          put: ` finally {\nyield put(said('e${++count}'));\n}`,
          toast: ` finally {\ntoast('e${count}');\n}`,
          asks: ` finally {\nyield put(said(['e${count}', yield cancelled()]));\n}`,
          ifCancelled: ` finally {\nif (yield cancelled()) {\nyield put(said('c${count}'));\n}\n}`,
        };
        return `try ${block(body)}${recovery ? ` catch ${block(recovery)}` : ''}${endings[ending]}`;
      },
      call({ body, how }) {
        const name = subSaga(body);
        const forms = {
          call: `yield call(${name}, action)`,
          delegate: `yield* ${name}(action)`,
          iterator: `yield ${name}(action)`,
        };
        // Behind `yield*`, a `finally` that yields lets a cancelled saga go on. A trigger stops.
        return `yield put(said(${forms[how === 'delegate' && yieldsInFinally(body) ? 'call' : how]}));`;
      },
      fork: ({ body, between, fate }, task = `task${++count}`) =>
        `const ${task} = yield fork(${child(body)}, action);\n${write(between, program)}\n${{ left: '', joined: `yield put(said(yield join(${task})));`, cancelled: `yield cancel(${task});` }[fate]}`,
      race: ({ body }) =>
        `yield put(said(yield race({ work: call(${child(body)}, action), nudge: take('nudge ${program}'), late: delay(${time() + 30}) })));`,
      all: ({ body }) =>
        `yield put(said(yield all([call(${child(body)}, action), call(request, 'a${++count}', ${time()})])));`,
    };
    return steps.map((one) => writers[one.kind](one)).join('\n');
  }

  const watchers = given.map(({ watcher, body }, index) => {
    // An error that escaped would end the saga for good.
    return `function* body${index}(action) {\n${write(body, index)}\n}
function* worker${index}(action) {\nyield delay(1);\ntry {\nyield call(body${index}, action);\n} catch (error) {\nyield put(said(error.message));\n}\n}
export function* watch${index}() {\n${WATCHERS[watcher](`go ${index}`, `worker${index}`)}\n}`;
  });
  const names = subSagas.map((text) => /sub\d+/.exec(text)[0]);
  return {
    'sub-sagas.js': [IMPORTS, ...subSagas].join('\n\n'),
    'watchers.js': [
      IMPORTS,
      `import { ${names.join(', ')} } from './sub-sagas.js';`,
      ...watchers,
    ].join('\n\n'),
  };
}
